#include "nodes/motion.h"

#include <utility>

#include "dsp/grid.h"

namespace rotunda {
namespace {

// Gains that go straight for a degree of a turn are within -80 dB of the curve.
constexpr double turns_in_a_stride = 1.0 / 360;
constexpr double longest_stride = 8;
constexpr double motion_lag_seconds = 0.02;
constexpr double realign_after_milliseconds = 250;
constexpr double realign_slowness = 8;

Vector shortest_way(Vector turns) {
  return {std::remainder(turns.x, 1), std::remainder(turns.y, 1), std::remainder(turns.z, 1)};
}

// About how many times a period the shape turns, at its quickest.
double bends_of(const MotionValues& values) {
  if (values.shape == MotionShape::orbit) return 1;
  if (values.shape != MotionShape::lissajous) return 4;
  return std::max({values.rates.x, values.rates.y, values.rates.z, 1.0});
}

}  // namespace

Motion::Motion(double rate)
    : rate_(rate), lag_share_(1 - std::exp(-step_frames / (motion_lag_seconds * rate))) {}

bool Motion::configure(const Settings& settings, std::int64_t step) {
  if (values_.shape == MotionShape::orbit) {
    remembered(step).turns = orbit_turns(step);
    latest_ = step;
  }
  const MotionValues old = std::exchange(values_, MotionValues(settings));
  const bool typed = values_.shape == MotionShape::equations;
  const bool reversed = settings.flag({motion_parameters, "reverse"}) && !typed &&
                        values_.shape != MotionShape::lorenz;
  const double speed = step_frames / (settings.number({motion_parameters, "period"}) * rate_);
  turns_per_step_ = reversed ? -speed : speed;
  if (settings.flag({motion_parameters, "paused"})) turns_per_step_ = 0;
  stride_ = static_cast<int>(
      std::clamp(turns_in_a_stride / (speed * bends_of(values_)), 1.0, longest_stride));

  // New equations go on from where the old ones had got to, unless those had diverged.
  const bool redrawn = values_.fingerprint != old.fingerprint && (!typed || integrator_.diverged());
  if (values_.shape != old.shape || redrawn || (typed && values_.start != old.start)) {
    restart(step);
    return true;
  }
  size_lag_.add(old.size - values_.size);
  phase_lag_.add(shortest_way(old.phases - values_.phases));
  if (values_.rates != old.rates) {
    // Each swing goes on from its angle, and drifts into the true figure once the rates rest.
    const Vector behind = rate_lag_.left + (old.rates - values_.rates) * remembered(latest_).turns;
    rate_lag_.add(shortest_way(behind) - rate_lag_.left);
    steps_to_realign_ = steps_in(realign_after_milliseconds, rate_);
  }
  return false;
}

void Motion::restart(std::int64_t step) {
  origin_ = latest_ = step;
  integrator_ = values_.first_integrator();
  size_lag_ = {};
  phase_lag_ = rate_lag_ = {};
  diverged_.store(false, std::memory_order_relaxed);
  remembered(step) = moment_at(0);
}

Motion::Moment Motion::moment_at(double turns) {
  Moment moment{turns, values_.size + size_lag_.left, {}};
  if (values_.shape == MotionShape::lissajous) {
    moment.state = values_.rates * turns + values_.phases + phase_lag_.left + rate_lag_.left;
  } else if (values_.shape == MotionShape::lorenz || values_.shape == MotionShape::equations) {
    moment.state = values_.follow(integrator_, turns);
    if (integrator_.diverged()) diverged_.store(true, std::memory_order_relaxed);
  }
  return moment;
}

void Motion::advance() {
  size_lag_.decay(lag_share_);
  if (values_.shape == MotionShape::lissajous) {
    phase_lag_.decay(lag_share_);
    steps_to_realign_ = std::max(0, steps_to_realign_ - 1);
    if (steps_to_realign_ == 0) rate_lag_.decay(lag_share_ / realign_slowness);
  }
  const double turns = remembered(latest_).turns + turns_per_step_;
  remembered(++latest_) = moment_at(turns);
}

Vector Motion::position(Vector home, std::int64_t step) {
  if (!moving()) return home;
  if (values_.shape == MotionShape::orbit) {
    const double turns = orbit_turns(step);
    const double turn = turns - static_cast<double>(static_cast<std::int64_t>(turns));
    const auto angle = static_cast<float>(2 * std::numbers::pi * turn);
    const double cosine = std::cos(angle);
    const double sine = std::sin(angle);
    return {home.x * cosine - home.y * sine, home.x * sine + home.y * cosine, home.z};
  }
  while (latest_ < step) advance();
  Moment moment = remembered(std::max(step, origin_));
  if (step < origin_) {  // shapes that repeat run up to their start, and the others wait there
    moment.turns = turns_per_step_ * static_cast<double>(step - origin_);
    if (values_.shape == MotionShape::lissajous) moment = moment_at(moment.turns);
  }
  Vector point = moment.state;
  if (values_.shape == MotionShape::lissajous) point = sines_of(moment.state);
  if (values_.shape == MotionShape::path) point = values_.plan->spline->at(moment.turns);
  // A held point may be far out in units of a size that has grown since.
  const double most = 2 * farthest_motion / std::max(length(point), 1.0);
  return home + point * std::min(moment.size, most);
}

void Motion::report(Value& readings) const {
  readings.edit("fault") =
      diverged_.load(std::memory_order_relaxed)
          ? "The equations diverged, so the source is holding its last good position."
          : "";
}

}  // namespace rotunda
