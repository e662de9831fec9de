#pragma once

#include "control/takes/differences.h"
#include "engine/input_replay.h"
#include "formats/take_folder.h"

namespace rotunda {

// A take, read for a replay. It is made on a worker and then handed over whole, so its values are
// never on two threads at once.
struct LoadedTake {
  std::string name;
  PathMove move;  // from its folder to the show's
  Value show;     // with paths from its own folder, as the score's are
  Score score;
  SavedState state;
  double seconds = 0;
  std::vector<std::shared_ptr<InputReplay>> inputs = {};
};

// An empty name is the latest that was stopped, or else the latest. With `input_rate`, its inputs
// are made ready to play at that rate. Throws a Refusal.
LoadedTake load_take(const std::filesystem::path& show_folder, std::string name,
                     std::optional<double> input_rate);

}  // namespace rotunda
