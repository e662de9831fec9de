#include "nodes/motion.h"

#include "dsp/grid.h"

namespace rotunda {
namespace {

// Gains that go straight for half a degree of a turn add nothing above -90 dB.
constexpr double turns_in_a_stride = 1.0 / 720;
constexpr double longest_stride = 4;

}  // namespace

bool Motion::configure(const Settings& settings, std::int64_t step) {
  const auto shape = settings.choice<Shape>({motion_parameters, "shape"});
  const bool jumps = shape != shape_;
  turns_at_origin_ = jumps ? 0 : turns_at(step);
  origin_ = step;
  shape_ = shape;
  const double speed = step_frames / (settings.number({motion_parameters, "period"}) * rate_);
  turns_per_step_ = settings.flag({motion_parameters, "reverse"}) ? -speed : speed;
  stride_ = static_cast<int>(std::clamp(turns_in_a_stride / speed, 1.0, longest_stride));
  return jumps;
}

double Motion::turns_at(std::int64_t step) const {
  const double turns = turns_at_origin_ + turns_per_step_ * static_cast<double>(step - origin_);
  return turns - static_cast<double>(static_cast<std::int64_t>(turns));
}

Vector Motion::position(Vector home, std::int64_t step) const {
  if (!moving()) return home;
  const auto angle = static_cast<float>(2 * std::numbers::pi * turns_at(step));
  const double cosine = std::cos(angle);
  const double sine = std::sin(angle);
  return {home.x * cosine - home.y * sine, home.x * sine + home.y * cosine, home.z};
}

}  // namespace rotunda
