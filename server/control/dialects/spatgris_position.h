#pragma once

#include <array>
#include <string_view>

#include "protocol/change.h"

namespace rotunda {

// The three numbers of a SpatGRIS position, with lengths normalised and the azimuth clockwise.
struct SpatGrisPosition {
  enum class Form {
    degrees,    // azimuth, elevation, radius
    radians,    // the same
    cartesian,  // x, y, z
    legacy,     // azimuth, angle down from overhead, radius; in radians
  };

  Form form;
  std::array<double, 3> numbers;
};

// The change that puts a source there, with a key of the source for its address. `mode` is the
// source's `spatgris`, and `radius` is R.
Change place_spatgris_source(const SpatGrisPosition& position, std::string_view mode,
                             double radius);

}  // namespace rotunda
