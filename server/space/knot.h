#pragma once

#include "space/vector.h"

namespace rotunda {

// A point on a curve, with when it is passed and how fast.
struct Knot {
  double time = 0;
  Vector point = {};
  Vector velocity = {};
};

// On the cubic that joins two knots with their velocities. `to` must be later than `from`.
inline Vector point_between(const Knot& from, const Knot& to, double time) {
  const double span = to.time - from.time;
  const double gone = (time - from.time) / span;
  const double left = 1 - gone;
  return from.point + (to.point - from.point) * (gone * gone * (3 - 2 * gone)) +
         (from.velocity * left - to.velocity * gone) * (span * gone * left);
}

inline Vector velocity_between(const Knot& from, const Knot& to, double time) {
  const double span = to.time - from.time;
  const double gone = (time - from.time) / span;
  const double left = 1 - gone;
  return (to.point - from.point) * (6 * gone * left / span) +
         from.velocity * (left * (1 - 3 * gone)) + to.velocity * (gone * (1 - 3 * left));
}

}  // namespace rotunda
