#include "control/upload_name.h"

#include <algorithm>

#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {

std::string clean_file_name(std::string_view name) {
  constexpr std::size_t most_stem_bytes = 190;
  constexpr std::string_view reserved = R"(<>:"|?*)";
  std::string whole = valid_utf8(name.substr(name.find_last_of("/\\") + 1));
  for (char& letter : whole) {
    const auto code = static_cast<unsigned char>(letter);
    if (code < ' ' || code == 127 || reserved.find(letter) != std::string_view::npos) letter = '_';
  }
  whole.erase(whole.find_last_not_of(". ") + 1);
  const std::size_t dot = std::min(whole.rfind('.'), whole.size());
  std::string stem = whole.substr(0, dot);
  stem.erase(0, stem.find_first_not_of(".- "));
  if (stem.size() > most_stem_bytes) {
    std::size_t end = most_stem_bytes;
    while ((stem[end] & 0xC0) == 0x80) --end;  // not inside a character
    stem.resize(end);
  }
  return (stem.empty() ? "upload" : stem) + whole.substr(dot);
}

std::filesystem::path resolve_upload_folder(const std::filesystem::path& show_folder,
                                            const std::string& name) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path root = fs::canonical(show_folder, error);
  if (error) throw Refusal("", "the show's folder cannot be opened: " + error.message());
  fs::path folder = fs::canonical(root / name, error);
  const fs::path inside = folder.lexically_relative(root);
  const auto is_unlisted = [](const fs::path& part) {
    return part != "." && part.native().starts_with('.');
  };
  // One answer for all of these, so that a client cannot learn what exists elsewhere.
  if (error || name.find('\0') != std::string::npos || !fs::is_directory(folder, error) ||
      std::any_of(inside.begin(), inside.end(), is_unlisted)) {
    throw Refusal("", "the show's folder has no folder " + quote(name));
  }
  return folder;
}

void make_upload_folder(const std::filesystem::path& show_folder, const std::string& name) {
  if (name.starts_with('/') || name.find('\0') != std::string::npos) return;
  std::string made;
  for (const std::string_view part : split(name, '/')) {
    if (part.starts_with('.')) return;
    std::error_code told_later;
    std::filesystem::create_directory(resolve_upload_folder(show_folder, made) / part, told_later);
    made.append(part).append("/");
  }
}

}  // namespace rotunda
