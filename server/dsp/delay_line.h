#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "dsp/grid.h"

namespace rotunda {

// The recent past of one signal.
class DelayLine {
 public:
  explicit DelayLine(int longest_frames)
      : samples_(std::bit_ceil(static_cast<unsigned>(longest_frames + step_frames))) {}

  void push(float sample) { samples_[written_++ & mask()] = sample; }
  // 0 is the sample pushed last.
  float past(int frames) const { return samples_[(written_ - 1 - frames) & mask()]; }

  void write(const Signal& in, Slice slice) {
    const auto [start, straight] = run_at(written_, slice);
    std::copy_n(in.data() + slice.begin, straight, &samples_[start]);
    std::copy_n(in.data() + slice.begin + straight, slice.size() - straight, samples_.data());
    written_ += slice.size();
  }

  // The slice that was written last, as it was `frames` earlier.
  void read(int frames, Signal& out, Slice slice) const {
    const auto [start, straight] = run_at(written_ - slice.size() - frames, slice);
    std::copy_n(&samples_[start], straight, out.data() + slice.begin);
    std::copy_n(samples_.data(), slice.size() - straight, out.data() + slice.begin + straight);
  }

  std::int64_t written() const { return written_; }

 private:
  std::int64_t mask() const { return static_cast<std::int64_t>(samples_.size()) - 1; }

  // Where a slice from `time` starts in the ring, and how much of it comes before the ring's end.
  std::pair<std::int64_t, std::int64_t> run_at(std::int64_t time, Slice slice) const {
    const std::int64_t start = time & mask();
    return {start, std::min<std::int64_t>(slice.size(), mask() + 1 - start)};
  }

  std::vector<float> samples_;
  std::int64_t written_ = 0;
};

}  // namespace rotunda
