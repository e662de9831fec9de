#pragma once

#include <string>
#include <vector>

namespace rotunda {

inline constexpr int most_band_dots = 128;

// A spectral emitter's bands, as the page draws them.
struct BandDots {
  struct Dot {
    float x, y, z;  // metres
    float level;    // linear
  };

  int source = 0;
  std::string node = {};
  float turns = 0;             // how far spin has taken the pattern
  std::vector<Dot> dots = {};  // lowest first
};

}  // namespace rotunda
