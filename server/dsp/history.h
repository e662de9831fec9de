#pragma once

#include <bit>
#include <cstdint>

#include "dsp/aligned.h"

namespace rotunda {

// A signal's past, laid out so that a kernel can read whole vectors from any moment in it.
class History {
 public:
  explicit History(int longest_frames)
      : mask_(static_cast<int>(
                  std::bit_ceil(static_cast<unsigned>(longest_frames + 2 * step_frames))) -
              1),
        samples_(mask_ + 1 + step_frames) {}

  // Every slice must be written, in order, from the start of a step.
  void write(const Signal& in, Slice slice) {
    if (slice.begin == 0) now_ += step_frames;
    const auto start = static_cast<int>(now_ & mask_);
    std::copy_n(in.data() + slice.begin, slice.size(), samples_.data() + start + slice.begin);
    // The ring's first step is repeated after its last.
    if (start == 0)
      std::copy_n(in.data() + slice.begin, slice.size(), samples_.data() + mask_ + 1 + slice.begin);
  }

  // Up to a step of samples from `frame`, which counts from the start of the current step.
  const float* at(int frame) const { return samples_.data() + ((now_ + frame) & mask_); }
  std::int64_t frames_written() const { return now_ + step_frames; }

 private:
  int mask_;
  AlignedFloats samples_;
  std::int64_t now_ = -step_frames;
};

// One reading of a History into one channel, over one step.
struct MovingTap {
  int channel;
  Ramp gain;
  double delay;       // frames, at frame 0; not negative
  float delay_slope;  // per frame
};

}  // namespace rotunda
