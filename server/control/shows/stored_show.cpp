#include "control/shows/stored_show.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include "control/show_folder.h"
#include "formats/text_file.h"
#include "formats/typed_json.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/file_names.h"
#include "show/query.h"
#include "show/show_file.h"

namespace rotunda {
namespace fs = std::filesystem;
namespace {

// The state folder may lie under the show's. Its own files hold secrets, and are no shows.
bool is_private(const ShowShelf& shelf, const fs::path& file) {
  std::error_code absent;
  const fs::path state_folder = shelf.state_file.parent_path();
  return file == shelf.state_file || (fs::equivalent(file.parent_path(), state_folder, absent) &&
                                      !fs::equivalent(shelf.folder, state_folder, absent));
}

}  // namespace

bool looks_like_show(const fs::path& file) {
  std::string text;
  try {
    text = read_text_file(file, most_file_bytes);
    const Value given = parse_typed_json(text);
    int parts = 0;
    for (const auto& member : given.members()) {
      const std::string key = lower_case(member.first);
      if (key == "rotunda") return true;
      if (key == "layout" || (key != "speaker" && show_schema().find_group(key))) ++parts;
    }
    return parts > 0;
  } catch (const Refusal&) {
    return text.find("\"rotunda\"") != std::string::npos ||
           text.find("\"source\"") != std::string::npos ||
           text.find("\"layout\"") != std::string::npos;
  }
}

Value list_shows(const ShowShelf& shelf) {
  Value::Items shows;
  for (const std::string& name : list_files(shelf.folder, FileKind::layout)) {
    if (!lower_case(name).ends_with(".json")) continue;
    const fs::path file = shelf.folder / name;
    struct stat facts{};
    if (stat(file.c_str(), &facts) != 0 || is_private(shelf, file)) continue;
    if (!looks_like_show(file)) continue;
    shows.push_back(Value::object({{"name", valid_utf8(name)}, {"modified", facts.st_mtime}}));
  }
  return Value::list(std::move(shows));
}

fs::path find_show(const ShowShelf& shelf, const std::string& name) {
  std::string spelling = name;
  std::error_code absent;
  if (name.find("\uFFFD") != std::string::npos && !fs::exists(shelf.folder / name, absent)) {
    for (const std::string& real : list_files(shelf.folder, FileKind::layout)) {
      if (valid_utf8(real) == name || valid_utf8(real) == name + ".json") spelling = real;
    }
  }
  const Refusal no_such_show("", "there is no show " + quote(name), Refusal::Kind::unknown);
  fs::path file;
  try {
    file = resolve_show_name(shelf.folder, spelling);
  } catch (const Refusal& refusal) {
    if (refusal.kind() == Refusal::Kind::forbidden) throw;
    throw Refusal(no_such_show);
  }
  if (is_private(shelf, file) || !fs::is_regular_file(file, absent)) throw Refusal(no_such_show);
  return file;
}

std::string read_show_text(const ShowShelf& shelf, const fs::path& file) {
  try {
    return read_text_file(file, most_file_bytes);
  } catch (const Refusal& refusal) {
    throw Refusal(printable(name_on_shelf(shelf, file), 1024), refusal.cause());
  }
}

StoredShow read_stored_show(const ShowShelf& shelf, const fs::path& file) {
  const std::string text = read_show_text(shelf, file);
  try {
    StoredShow stored{{}, {shelf.folder, file, fingerprint_of_text(text)}, {}};
    const EditRules rules{.origin = EditRules::Origin::file,
                          .folder = file.parent_path(),
                          .known_files = &shelf.known_files,
                          .confined_to = shelf.folder,
                          .missing_files = &stored.missing};
    Value show = parse_show_with(text, rules);
    std::set<std::string> seen(stored.missing.begin(), stored.missing.end());
    visit_file_names(show, [&](const Value& name) {
      std::error_code absent;
      if (seen.insert(name.text()).second && !fs::exists(rules.folder / name.text(), absent)) {
        stored.missing_later.push_back(name.text());
      }
    });
    stored.show = move_show(show, file.parent_path(), shelf.folder);
    return stored;
  } catch (const Refusal& refusal) {
    throw refusal.within(printable(name_on_shelf(shelf, file), 1024));
  }
}

std::string name_on_shelf(const ShowShelf& shelf, const fs::path& file) {
  return valid_utf8(file.lexically_relative(shelf.folder).native());
}

fs::path free_show_file(const fs::path& folder, const std::string& stem) {
  fs::path file = folder / (stem + ".json");
  std::error_code absent;
  for (int count = 2; fs::exists(fs::symlink_status(file, absent)); ++count) {
    file = folder / fmt::format("{} {}.json", stem, count);
  }
  return file;
}

}  // namespace rotunda
