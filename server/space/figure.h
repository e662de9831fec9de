#pragma once

#include "space/vector.h"

namespace rotunda {

// A level curve round the origin that fits in the unit circle. It starts at the front and goes
// anticlockwise.
struct Figure {
  enum class Shape { circle, spiral, polygon, rose };

  Shape shape = Shape::circle;
  double turns = 1;
  int sides = 4;  // a polygon's corners, or a rose's petals

  // `share` runs from 0 to 1 along it.
  Vector at(double share) const {
    const double angle = 2 * std::numbers::pi * turns * share;
    return Vector{-std::sin(angle), std::cos(angle), 0} * radius(share, angle);
  }

 private:
  double radius(double share, double angle) const {
    const double half_side = std::numbers::pi / sides;
    switch (shape) {
      case Shape::spiral:
        return share;
      case Shape::polygon:
        return std::cos(half_side) / std::cos(std::remainder(angle - half_side, 2 * half_side));
      case Shape::rose:
        return std::abs(std::cos(angle * sides / 2));
      case Shape::circle:
        break;
    }
    return 1;
  }
};

}  // namespace rotunda
