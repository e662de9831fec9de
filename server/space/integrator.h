#pragma once

#include "space/knot.h"

namespace rotunda {

// Lorenz's system, as a field for an Integrator.
struct Lorenz {
  static constexpr Vector start{1, 1, 25};   // between the wings, so it is lively at once
  static constexpr Vector centre{0, 0, 25};  // with the usual constants
  static constexpr double radius = 25;

  Vector operator()(Vector at, double /*time*/) const {
    return {sigma * (at.y - at.x), at.x * (rho - at.z) - at.y, at.x * at.y - beta * at.z};
  }

  double sigma = 10;
  double rho = 28;
  double beta = 8.0 / 3;
};

// Follows a field of velocities by fourth-order Runge-Kutta. Its steps are fixed in the field's own
// time, with cubics between them, so even a chaotic path is the same at every speed and rate.
class Integrator {
 public:
  static constexpr double time_step = 1.0 / 256;

  explicit Integrator(Vector start = {}) : from_{0, start}, to_{0, start} {}

  // `time` never goes back. `field(point, time)` is a velocity. Stops for good at the last point
  // within `reach` of the origin.
  template <typename Field>
  Vector follow(const Field& field, double time, double reach) {
    while (time > to_.time && !diverged_) take_step(field, reach);
    return time >= to_.time || to_.time == 0 ? to_.point : point_between(from_, to_, time);
  }

  bool diverged() const { return diverged_; }
  double time() const { return to_.time; }  // that it has been worked out to

  // For a StateList.
  template <typename Visitor>
  void visit(const Visitor& visitor) {
    visitor(from_.time, from_.point, from_.velocity, to_.time, to_.point, to_.velocity, diverged_);
  }

 private:
  template <typename Field>
  void take_step(const Field& field, double reach) {
    constexpr double half = time_step / 2;
    const auto [time, point, unused] = to_;
    const Vector first = field(point, time);  // anew, as the field may have changed
    const Vector second = field(point + first * half, time + half);
    const Vector third = field(point + second * half, time + half);
    const Vector fourth = field(point + third * time_step, time + time_step);
    const Vector next = point + (first + (second + third) * 2 + fourth) * (time_step / 6);
    const Vector velocity = field(next, time + time_step);
    const double farthest = length(next) + (length(first) + length(velocity)) * time_step;
    diverged_ = std::isnan(farthest) || farthest > reach;
    if (diverged_) return;
    from_ = {time, point, first};
    to_ = {time + time_step, next, velocity};
  }

  Knot from_;
  Knot to_;
  bool diverged_ = false;
};

}  // namespace rotunda
