#pragma once

// The part of a response that does not depend on frequency. For directivity*.cpp alone.

#include "space/directivity.h"

namespace rotunda {

// A radiator as one listening point sees it.
struct RadiatorView {
  RadiatorView(const Radiator& radiator, Vector point);

  // R, from the kind's own D.
  double response(double pattern) const { return base + scale * pattern; }
  double palette_pattern(double hertz) const;

  double base = 0;
  double scale = 1;
  double z_per_hertz = 0;  // eta
  // The line's: each element's share of the sum, and its phase against the middle of the line.
  std::array<double, most_line_elements> shares = {};
  std::array<double, most_line_elements> radians_per_hertz = {};
  // The palette's, lowest first.
  struct Corner {
    double hertz;
    double pattern;
  };
  std::array<Corner, 4> corners = {};
};

}  // namespace rotunda
