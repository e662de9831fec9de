#pragma once

#include "dsp/grid.h"

namespace rotunda {

// How long a level, a wire or a switch takes to change.
inline constexpr double fade_milliseconds = 30;

// One step along the cubic that leaves from a value at its present speed and comes to rest on its
// target. From rest this is a raised cosine within 1 %; unlike one, it can be re-aimed on every
// step, as a drag does, with no corner and without falling behind.
class Easing {
 public:
  explicit Easing(int steps_left) {
    const float part = 1.0F / static_cast<float>(steps_left);
    move_by_gap_ = part * part * (3 - 2 * part);
    move_by_speed_ = (1 - part) * (1 - part);
    speed_by_gap_ = 6 * part * part * (1 - part);
    speed_by_speed_ = (1 - part) * (1 - 3 * part);
  }

  // `speed` is per step.
  void advance(float& value, float& speed, float target) const {
    const float gap = target - value;
    value = target - (1 - move_by_gap_) * gap + move_by_speed_ * speed;
    speed = speed_by_gap_ * gap + speed_by_speed_ * speed;
  }

 private:
  float move_by_gap_, move_by_speed_, speed_by_gap_, speed_by_speed_;
};

// A number that eases to where it is aimed, and lands there exactly.
class Smoother {
 public:
  explicit Smoother(float value = 0) : previous_(value), value_(value), target_(value) {}

  // With no steps it is there at once, for a sound that has not begun.
  void aim(float target, int steps) {
    if (steps == 0) *this = Smoother(target);
    if (target == target_) return;
    target_ = target;
    steps_left_ = steps;
  }

  void hurry(int most_steps) { steps_left_ = std::min(steps_left_, most_steps); }

  // Call once a step, before reading.
  void advance() {
    previous_ = value_;
    if (steps_left_ > 0) Easing(steps_left_--).advance(value_, speed_, target_);
  }

  Ramp ramp() const { return Ramp::between(previous_, value_); }
  float value() const { return value_; }  // at the end of this step
  float target() const { return target_; }
  bool settled() const { return steps_left_ == 0 && previous_ == value_; }  // all through the step

  // For a StateList.
  template <typename Visitor>
  void visit(const Visitor& visitor) {
    visitor(previous_, value_, target_, speed_, steps_left_);
  }

 private:
  float previous_, value_, target_;
  float speed_ = 0;
  int steps_left_ = 0;
};

}  // namespace rotunda
