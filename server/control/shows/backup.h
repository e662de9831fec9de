#pragma once

#include <filesystem>

#include "control/shows/stored_show.h"

namespace rotunda {

// Writes a show that is about to be displaced, as a show file named after `own_file` and the time.
// It goes in backups/ under the show's folder, where it can be opened; failing that, in the state
// folder's. Returns the file, or throws a Refusal. Waits on the disk.
std::filesystem::path back_up_show(const ShowShelf& shelf, const Value& show,
                                   const std::filesystem::path& own_file);

}  // namespace rotunda
