#pragma once

#include <optional>

#include "nodes/motion_parameters.h"
#include "protocol/settings.h"
#include "space/formula.h"
#include "space/integrator.h"
#include "space/spline.h"

namespace rotunda {

// What the control thread works out for a motion, and hands over as its settings' attachment.
struct MotionPlan {
  std::optional<Equations> equations;
  std::optional<Spline> spline;
  std::size_t fingerprint = 0;  // equal for the same equations, or the same path
};

// Control thread. `address` is that of the motion; a Refusal names the key under it.
Settings make_motion_settings(const Value& motion, const std::string& address);

// Control thread. The `outline` reading of a motion that has been accepted.
Value motion_outline(const Value& motion);

// The values that shape a motion, read out of its settings. Any thread.
struct MotionValues {
  explicit MotionValues(const Settings& settings);
  MotionValues() = default;

  // Where an integration begins, and the next point of one, in units of `size`.
  Integrator first_integrator() const;
  Vector follow(Integrator& integrator, double time) const;

  MotionShape shape = MotionShape::none;
  double size = 1;
  Vector rates;
  Vector phases;  // turns
  Lorenz lorenz;
  Vector start;
  const MotionPlan* plan = nullptr;  // lasts as long as the settings
  std::size_t fingerprint = 0;
};

inline Vector sines_of(Vector turns) {
  const auto sine = [](double turn) { return std::sin(2 * std::numbers::pi * turn); };
  return {sine(turns.x), sine(turns.y), sine(turns.z)};
}

inline constexpr double farthest_motion = 100;  // metres; equations that go further have diverged

}  // namespace rotunda
