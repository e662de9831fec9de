#pragma once

#include <span>
#include <vector>

#include "space/knot.h"

namespace rotunda {

// A smooth path through points, which repeats: round and round if closed, else there and back.
class Spline {
 public:
  // `times` is empty, for an even speed, or has one entry for each point and never falls. A closed
  // path may have one more, for its return to the first point.
  Spline(std::span<const Vector> points, std::span<const double> times, bool closed);

  // One turn is the whole cycle. Does not allocate.
  Vector at(double turns) const;

  bool closed() const { return closed_; }

 private:
  std::vector<Knot> knots_;  // at least one; the first is at time 0
  bool closed_;
};

}  // namespace rotunda
