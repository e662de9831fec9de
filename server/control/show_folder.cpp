#include "control/show_folder.h"

#include <algorithm>
#include <array>
#include <deque>

#include "control/takes/take_list.h"
#include "formats/take_folder.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace fs = std::filesystem;
namespace {

constexpr std::size_t most_searched_entries = 50'000;

// Both paths are canonical.
bool lies_under(const fs::path& file, const fs::path& folder) {
  return std::mismatch(folder.begin(), folder.end(), file.begin(), file.end()).first ==
         folder.end();
}

bool is_hidden_name(const fs::path& name) { return name.native().starts_with('.'); }

}  // namespace

std::optional<FileKind> kind_of_file(const fs::path& file) {
  const std::string extension = lower_case(file.extension().native());
  if (extension == ".sofa") return FileKind::sofa;
  // Ableton Live keeps an analysis beside each audio file, as NAME.wav.asd.
  if (extension == ".asd" && kind_of_file(file.stem()) == FileKind::audio) return std::nullopt;
  constexpr std::array layouts{".json", ".xml", ".asd", ".yaml", ".yml", ".csv", ".tsv"};
  if (std::ranges::find(layouts, extension) != layouts.end()) return FileKind::layout;
  constexpr std::array extensions{".wav", ".wave", ".w64",  ".rf64", ".bwf",
                                  ".amb", ".flac", ".ogg",  ".oga",  ".mp3",
                                  ".aif", ".aiff", ".aifc", ".caf",  ".opus"};
  if (std::ranges::find(extensions, extension) == extensions.end()) return std::nullopt;
  return FileKind::audio;
}

fs::path resolve_show_name(const fs::path& folder, std::string_view name) {
  const auto is_control = [](unsigned char letter) { return letter < ' '; };
  if (std::ranges::any_of(name, is_control) || name.ends_with('/')) {
    throw Refusal("", quote(name) + " is not a file name");
  }
  const bool has_extension = lower_case(name).ends_with(".json");
  std::error_code error;
  const fs::path root = fs::canonical(folder, error);
  if (error) throw Refusal("", "the show's folder cannot be opened: " + error.message());
  const fs::path named = root / (std::string(name) + (has_extension ? "" : ".json"));
  // The folder must exist: past a missing one, ".." would hide a link from being followed.
  const fs::path parent = fs::canonical(named.parent_path(), error);
  fs::path file = parent / named.filename();
  std::error_code absent;
  if (!error && fs::is_symlink(file, absent)) file = fs::canonical(file, error);
  if (!lies_under(error ? named.lexically_normal() : file, root)) {
    throw Refusal("", quote(name) + " is outside the show's folder", Refusal::Kind::forbidden);
  }
  if (error) throw Refusal("", quote(name) + " cannot be written: " + error.message());
  const fs::path relative = file.lexically_relative(root);
  if (std::any_of(relative.begin(), relative.end(), is_hidden_name)) {
    throw Refusal("", quote(name) + " would be hidden: no part of it may start with a dot");
  }
  return file;
}

std::vector<std::string> list_files(const fs::path& folder, FileKind kind) {
  const fs::path root = fs::canonical(folder);
  std::vector<std::string> files;
  std::size_t searched = 0;
  // Breadth first, so that a huge subfolder cannot crowd out the files beside the show.
  for (std::deque<fs::path> folders{root}; !folders.empty(); folders.pop_front()) {
    std::error_code error;
    for (fs::directory_iterator entry(folders.front(), error), end;
         !error && entry != end && searched < most_searched_entries; entry.increment(error)) {
      ++searched;
      const fs::path& path = entry->path();
      std::error_code unreadable;
      if (is_hidden_name(path.filename())) continue;
      // A take's JSON files are neither shows of their own nor layouts.
      if (kind == FileKind::layout && folders.front() == root / takes_folder_name &&
          is_take_folder(path))
        continue;
      const bool linked = entry->is_symlink(unreadable);
      if (entry->is_directory(unreadable) && !linked) folders.push_back(path);
      if (kind_of_file(path) != kind || !entry->is_regular_file(unreadable)) continue;
      if (linked && !lies_under(fs::canonical(path, unreadable), root)) continue;
      files.push_back(path.lexically_relative(root));
    }
  }
  std::ranges::sort(files);
  return files;
}

}  // namespace rotunda
