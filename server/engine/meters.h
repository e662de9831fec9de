#pragma once

#include <vector>

#include "protocol/band_dots.h"
#include "protocol/wire_levels.h"
#include "space/vector.h"

namespace rotunda {

// What the page draws many times a second. Levels are linear peaks that fall back smoothly, so
// they can be read at any rate.
struct Meters {
  struct Source {
    int number;
    Vector now;   // where motion has taken it
    float level;  // of its input, after its gain and mute
  };
  struct Output {
    float level;
    float limiter_gain;  // 1 when it is not limiting
  };

  std::vector<Source> sources;
  std::vector<BandDots> bands;
  std::vector<Output> outputs;     // entry k is speaker k + 1
  std::vector<float> focus_gains;  // likewise: how the focus source is panned; empty for none
};

}  // namespace rotunda
