#pragma once

#include <compare>
#include <cstdint>

#include "dsp/fft.h"

namespace rotunda {

// Frames end on multiples of the hop. Each is worked on during the next hop, and sounds from that
// hop's last step.
struct Framing {
  // A hop is never shorter than a step.
  Framing(int fft_size, int overlap)
      : size(fft_size), hop(std::max(step_frames, fft_size / overlap)) {}

  int bins() const { return size / 2 + 1; }
  int latency() const { return size + hop - step_frames; }
  auto operator<=>(const Framing&) const = default;

  int size;
  int hop;
};

// Two frames' worth of a signal, indexed by the engine's clock: the past of one to be analysed, or
// the future of one being synthesised.
class FrameRing {
 public:
  explicit FrameRing(Framing framing) : samples_(2 * framing.size), mask_(2 * framing.size - 1) {}

  float* at(std::int64_t frame) { return samples_.data() + (frame & mask_); }
  int frames_before_wrap(std::int64_t frame) const { return mask_ + 1 - (frame & mask_); }

  void write(const Signal& in, std::int64_t step, Slice slice) {
    std::copy_n(in.data() + slice.begin, slice.size(), at(step * step_frames) + slice.begin);
  }

  // Adds a slice to `sum`, and clears it for later frames.
  void drain(Signal& sum, std::int64_t step, Slice slice);

 private:
  AlignedFloats samples_;
  int mask_;
};

// The windows and the transform for one framing. Analysis and synthesis together change nothing.
class Stft {
 public:
  explicit Stft(Framing framing);

  // `end` is the frame's end on the engine's clock. A sine of amplitude 1 peaks at 1.
  void analyse(FrameRing& past, std::int64_t end, Spectrum& out);
  void synthesise(const Spectrum& in, std::int64_t end, FrameRing& future);

  // Powers summed over bins, times this, give the square of a sine's amplitude.
  float power_scale() const { return power_scale_; }

 private:
  Framing framing_;
  Fft fft_;
  AlignedFloats analysis_;
  AlignedFloats synthesis_;
  float power_scale_;
};

}  // namespace rotunda
