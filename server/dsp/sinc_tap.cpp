#include "dsp/sinc_tap.h"

#include <numbers>

namespace rotunda {

SincTap::SincTap(double frames) : frames_(frames), newest_(static_cast<int>(std::lround(frames))) {
  constexpr int half = width / 2;
  if (frames < half || std::abs(frames - newest_) < 1e-6) return;
  newest_ = static_cast<int>(frames) - half + 1;
  count_ = width;
  for (int index = 0; index < width; ++index) {
    const double angle = std::numbers::pi * (newest_ + index - frames);
    const double blackman = 0.42 + 0.5 * std::cos(angle / half) + 0.08 * std::cos(2 * angle / half);
    weights_[index] = static_cast<float>(blackman * std::sin(angle) / angle);
  }
}

void SincTap::read(const History& history, Signal& out, Slice slice) const {
  float* __restrict sum = out.data();
  std::fill(sum + slice.begin, sum + slice.end, 0.0F);
  for (int index = 0; index < count_; ++index) {
    const float* __restrict past = history.at(-newest_ - index);
    const float weight = weights_[index];
    for (int frame = slice.begin; frame < slice.end; ++frame) sum[frame] += weight * past[frame];
  }
}

}  // namespace rotunda
