#pragma once

#include "dsp/history.h"

namespace rotunda {

// A fixed delay between samples, flat within 0.01 dB up to 0.4 of the rate. One that is shorter
// than half its window cannot look far enough ahead, and is rounded to whole frames.
class SincTap {
 public:
  static constexpr int width = 32;

  explicit SincTap(double frames = 0);

  double frames() const { return frames_; }
  void read(const History& history, Signal& out, Slice slice) const;

 private:
  double frames_;
  int newest_;  // the delay of the first weight
  int count_ = 1;
  std::array<float, width> weights_ = {1};
};

}  // namespace rotunda
