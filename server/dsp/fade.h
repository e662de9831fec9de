#pragma once

#include <numbers>

#include "dsp/grid.h"

namespace rotunda {

// A raised cosine from one weight to another, for what is switched and not dragged.
class Fade {
 public:
  explicit Fade(float weight = 0) : from_(weight), to_(weight), previous_(weight), value_(weight) {}

  // With no steps it is there at once.
  void start(float target, int steps) {
    if (steps == 0) *this = Fade(target);
    if (target == to_) return;
    from_ = value_;
    to_ = target;
    steps_ = steps_left_ = steps;
  }

  // Call once a step, before reading.
  void advance() {
    previous_ = value_;
    if (steps_left_ == 0) return;
    const float angle = std::numbers::pi_v<float> * static_cast<float>(--steps_left_) / steps_;
    value_ = to_ + (from_ - to_) * 0.5F * (1 - std::cos(angle));
  }

  Ramp ramp() const { return Ramp::between(previous_, value_); }
  float value() const { return value_; }  // at the end of this step
  bool settled() const { return steps_left_ == 0 && previous_ == value_; }  // all through the step

 private:
  float from_, to_, previous_, value_;
  int steps_ = 0;
  int steps_left_ = 0;
};

}  // namespace rotunda
