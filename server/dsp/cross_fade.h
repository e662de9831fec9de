#pragma once

#include "dsp/grid.h"

namespace rotunda {

inline constexpr Signal unity = [] {
  Signal ones;
  for (float& sample : ones.samples) sample = 1;
  return ones;
}();

// Two weights that sum to 1, on a curve that is smooth at every frame and not only at every step,
// for fades that follow each other without a pause.
class CrossFade {
 public:
  void start(int steps) { steps_ = steps_left_ = steps; }
  bool running() const { return steps_left_ > 0; }

  // Gives the next step's weights. Only while it is running.
  void advance(Signal& falling, Signal& rising) {
    const float per_frame = 1.0F / static_cast<float>(steps_ * step_frames);
    const int first = (steps_ - steps_left_--) * step_frames;
    for (int frame = 0; frame < step_frames; ++frame) {
      const float part = static_cast<float>(first + frame) * per_frame;
      rising[frame] = part * part * (3 - 2 * part);
      falling[frame] = 1 - rising[frame];
    }
  }

 private:
  int steps_ = 0;
  int steps_left_ = 0;
};

}  // namespace rotunda
