#pragma once

#include <array>

#include "dsp/kernels.h"

namespace rotunda {

// The signals that all sources share. They stay in place for the engine's life.
class Buses {
 public:
  std::array<Signal, most_inputs> ports;       // in_1 and on, cleared of all that is not sound
  std::array<Signal, most_speakers> speakers;  // the time bus, which every Send is mixed into
};

}  // namespace rotunda
