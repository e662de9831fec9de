#pragma once

#include <utility>

#include "dsp/grid.h"

namespace rotunda {

// A limiter with no look-ahead, and so no latency: its gain falls on the very sample that would
// pass the ceiling, holds for longer than a bass note's half cycle, and then eases back. Under the
// ceiling it changes nothing.
class Limiter {
 public:
  explicit Limiter(double rate);

  // `peak` is the slice's largest magnitude, and `goal` is where the ceiling is heading.
  void process(Signal& signal, float peak, Ramp ceiling, float goal, Slice slice) {
    const float lowest = std::min(ceiling.at(0), ceiling.at(step_frames));
    const bool ducking = ceiling.slope < 0 && recent_peak() > goal;
    if (reduction_ > 0 || peak > lowest || ducking) limit(signal, ceiling, goal, slice);
    step_peak_ = std::max(step_peak_, peak);
    if (slice.end == step_frames) end_step();
  }

  float gain() const { return static_cast<float>(1 - reduction_); }

 private:
  void limit(Signal& signal, Ramp ceiling, float goal, Slice slice);
  void duck(float ceiling_before, float ceiling, float goal);

  // Of the input, over the last one or two holds. It counts whole steps, whatever the period.
  float recent_peak() const { return std::max(peaks_[0], peaks_[1]); }
  void end_step() {
    peaks_[0] = std::max(peaks_[0], std::exchange(step_peak_, 0));
    peak_frames_ += step_frames;
    if (peak_frames_ < hold_frames_) return;
    peaks_ = {0, peaks_[0]};
    peak_frames_ = 0;
  }

  int hold_frames_;
  double release_;  // the share of the way that each of the two release stages moves in a frame
  int hold_left_ = 0;
  double reduction_ = 0;  // 1 less the gain
  double leading_ = 0;    // the first release stage, which `reduction_` follows
  float step_peak_ = 0;
  std::array<float, 2> peaks_ = {};
  int peak_frames_ = 0;  // that the first of those covers
};

}  // namespace rotunda
