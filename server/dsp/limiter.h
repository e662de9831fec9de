#pragma once

#include "dsp/grid.h"

namespace rotunda {

// A limiter with no look-ahead, and so no latency: its gain falls on the very sample that would
// pass the ceiling, holds for longer than a bass note's half cycle, and then eases back. Under the
// ceiling it changes nothing.
class Limiter {
 public:
  explicit Limiter(double rate);

  // `peak` is the slice's largest magnitude.
  void process(Signal& signal, float peak, Ramp ceiling, Slice slice) {
    const float lowest = std::min(ceiling.at(0), ceiling.at(step_frames));
    if (reduction_ > 0 || peak > lowest) limit(signal, ceiling, slice);
  }

  float gain() const { return static_cast<float>(1 - reduction_); }

 private:
  void limit(Signal& signal, Ramp ceiling, Slice slice);

  int hold_frames_;
  double release_;  // the share of the way that each of the two release stages moves in a frame
  int hold_left_ = 0;
  double reduction_ = 0;  // 1 less the gain
  double leading_ = 0;    // the first release stage, which `reduction_` follows
};

}  // namespace rotunda
