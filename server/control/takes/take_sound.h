#pragma once

#include <functional>

#include "engine/engine.h"

namespace rotunda {

// The running sound, as it is at the time of each call: a new rate brings a new engine.
struct TakeSound {
  std::function<Engine&()> engine;
  std::function<double()> rate;
  std::function<bool()> connected;  // to JACK
};

}  // namespace rotunda
