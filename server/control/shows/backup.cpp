#include "control/shows/backup.h"

#include <array>
#include <ctime>

#include "control/upload_name.h"
#include "formats/atomic_file.h"
#include "protocol/refusal.h"
#include "show/show_file.h"

namespace rotunda {
namespace fs = std::filesystem;
namespace {

std::string stem_of_backup(const fs::path& own_file) {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  std::array<char, 32> stamp{};
  std::strftime(stamp.data(), stamp.size(), " %Y-%m-%d %H.%M.%S", localtime_r(&now, &local));
  const fs::path name = clean_file_name(own_file.empty() ? "show" : own_file.filename().native());
  return name.stem().native() + stamp.data();
}

}  // namespace

fs::path back_up_show(const ShowShelf& shelf, const Value& show, const fs::path& own_file) {
  const auto write_under = [&](const fs::path& parent) {
    std::error_code told_below;
    fs::create_directory(parent / "backups", told_below);
    const fs::path folder = resolve_upload_folder(parent, "backups");
    fs::path file = free_show_file(folder, stem_of_backup(own_file));
    write_file_atomically(file, show_to_text(move_show(show, shelf.folder, folder)));
    return file;
  };
  try {
    return write_under(shelf.folder);
  } catch (const Refusal&) {
    try {
      return write_under(shelf.state_file.parent_path());
    } catch (const Refusal& refusal) {
      throw Refusal("", "the unsaved changes could not be kept in a backup: " + refusal.cause());
    }
  }
}

}  // namespace rotunda
