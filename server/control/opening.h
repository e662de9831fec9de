#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "control/state.h"
#include "control/state_folder.h"

namespace rotunda {

// What a server starts with, and what is to become of the state that it found.
struct Opening {
  State state = {};
  bool resumed = false;
  bool displaces_state = false;  // the state file must be set aside before a new one is written
  std::string state_fault = {};  // why the state file could not be opened
  std::string missing = {};      // files that the resumed show has had to go without
};

// Gets a show ready to play, or throws a Refusal. Its last call is for the show that was chosen.
using PrepareShow = std::function<void(const State&)>;

// Chooses between the show file, which may be empty, and the state folder. Leaves the state file
// alone, so a server that then fails to start has cost nothing. Throws a Refusal when the show file
// cannot be opened.
Opening choose_opening(const std::filesystem::path& show_file, const StateFolder& folder,
                       const PrepareShow& prepare);

// Sets the old state aside if it must be, and logs what was done. Returns a problem to show the
// engineer, or an empty text.
std::string settle_opening(const Opening& opening, const StateFolder& folder);

}  // namespace rotunda
