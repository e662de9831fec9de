#include "show/show_file.h"

#include <fmt/core.h>

#include <array>

#include "formats/descriptor.h"
#include "formats/text_file.h"
#include "formats/typed_json.h"
#include "protocol/json.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/defaults.h"
#include "show/file_names.h"
#include "show/locate.h"
#include "show/position.h"
#include "show/query.h"
#include "show/respell.h"

namespace rotunda {
namespace {

// Calls `visit` on each object under one of this shape, and on that one.
template <typename Visit>
void visit_objects(Value& object, const Group& shape, const Visit& visit) {
  visit(object, shape);
  for (const Group& group : shape.groups) {
    if (!object.find(group.key)) continue;
    Value& child = object.edit(group.key);
    if (group.kind == Group::Kind::single) {
      visit_objects(child, group, visit);
      continue;
    }
    for (auto& member : child.edit_members()) {
      visit_objects(member.second, shape_of(group, member.second), visit);
    }
  }
}

Value as_filed(Value show) {
  visit_objects(show, show_schema(), [](Value& object, const Group& /*shape*/) {
    if (object.find("aed")) keep_one_position(object);
  });
  return show;
}

}  // namespace

Value parse_show(std::string_view text, const std::filesystem::path& folder) {
  return parse_show_with(text, {.origin = EditRules::Origin::file, .folder = folder});
}

Value parse_show_with(std::string_view text, const EditRules& rules) {
  Value given = parse_typed_json(text);
  if (!given.is_object()) throw Refusal("", "a show is a JSON object, not " + describe_type(given));
  const double version = member_in_any_case(given, "rotunda").number();
  if (version > show_format_version) {
    throw Refusal("/rotunda", fmt::format("the show is in format {}, from a newer Rotunda; this "
                                          "one reads up to format {}",
                                          version, show_format_version));
  }
  given = Respeller(given).show(given);
  // The rig comes first, because sources start at its radius.
  Value rig = Value::object();
  for (const std::string_view key : {"layout", "speaker"}) {
    if (given.find(key)) rig.edit(key) = given[key];
    given.erase(key);
  }
  if (rig.members().empty()) rig.edit("layout") = "stereo";
  if (const Value* scale = given["rig"].find("radius")) rig.edit("rig").edit("radius") = *scale;
  Value show = apply_edit(default_object(show_schema()), std::array{Change{"/", rig}}, rules).show;
  const double radius = mean_radius(show["speaker"]);
  show.edit("rig").edit("radius") = radius;

  Edited edited = apply_edit(show, std::array{Change{"/", given}}, rules);
  if (!edited.actions.empty()) {
    throw Refusal(edited.actions[0].address, "this is a command, which a show cannot hold");
  }
  return edited.show;
}

Value load_show(const std::filesystem::path& file) {
  const std::string text = read_text_file(file, most_file_bytes);
  try {
    return parse_show(text, file.parent_path());
  } catch (const Refusal& refusal) {
    throw refusal.within(printable(file.string(), 1024));
  }
}

std::string show_to_text(const Value& show) { return to_indented_json(as_filed(show)); }

Value move_show(const Value& show, const std::filesystem::path& from,
                const std::filesystem::path& to) {
  namespace fs = std::filesystem;
  const fs::path old_folder = fs::weakly_canonical(fs::absolute(from / "."));
  const fs::path new_folder = fs::weakly_canonical(fs::absolute(to / "."));
  if (old_folder == new_folder) return show;
  const auto move_path = [&](Value& name) {
    const fs::path path = name.text();
    if (path.empty() || path.is_absolute()) return;
    name = (old_folder / path).lexically_normal().lexically_relative(new_folder).string();
  };
  Value moved = show;
  visit_file_names(moved, move_path);
  return moved;
}

KnownFiles files_of_show(const Value& show, const std::filesystem::path& folder) {
  namespace fs = std::filesystem;
  KnownFiles files;
  Value copy = show;
  visit_file_names(copy, [&](const Value& name) {
    std::error_code unreachable;
    if (name.text().empty()) return;
    files.insert(fs::weakly_canonical(fs::absolute(folder / name.text()), unreachable));
  });
  return files;
}

Score load_score_for(const Value& show, const std::filesystem::path& file) {
  Score score = load_score(file);
  Respeller respeller(show);
  for (ScoreEdit& edit : score) {
    for (std::size_t index = 0; index < edit.changes.size(); ++index) {
      try {
        edit.changes[index] = respeller.change(edit.changes[index]);
      } catch (const Refusal& refusal) {
        throw refusal.within(fmt::format("{}: line {}", file_place(file), edit.lines[index]));
      }
    }
  }
  return score;
}

std::string layout_named_by_show(const std::filesystem::path& file) {
  const Value written = parse_typed_json(read_text_file(file, most_file_bytes));
  return member_in_any_case(written, "layout").text();
}

}  // namespace rotunda
