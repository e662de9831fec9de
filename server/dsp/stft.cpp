#include "dsp/stft.h"

#include <numbers>

#include "dsp/kernels.h"

namespace rotunda {

void FrameRing::drain(Signal& sum, std::int64_t step, Slice slice) {
  float* samples = at(step * step_frames);
  kernels.add_scaled(*reinterpret_cast<const Signal*>(samples), {1, 0}, sum, slice);
  std::fill_n(samples + slice.begin, slice.size(), 0.0F);
}

Stft::Stft(Framing framing)
    : framing_(framing), fft_(framing.size), analysis_(framing.size), synthesis_(framing.size) {
  // Hann both ways; at an overlap of 2 only its root sums flat.
  const int size = framing.size;
  const auto window = [&](int frame) {
    const double root = std::sin(std::numbers::pi * frame / size);
    return size == 2 * framing.hop ? root : root * root;
  };
  double sum = 0;
  double squares = 0;
  for (int frame = 0; frame < size; ++frame) {
    sum += window(frame);
    squares += window(frame) * window(frame);
  }
  const double in_scale = 2 / sum;
  const double out_scale = framing.hop / (squares * in_scale * size);
  for (int frame = 0; frame < size; ++frame) {
    analysis_[frame] = static_cast<float>(window(frame) * in_scale);
    synthesis_[frame] = static_cast<float>(window(frame) * out_scale);
  }
  power_scale_ = static_cast<float>(sum * sum / (squares * size));
}

void Stft::analyse(FrameRing& past, std::int64_t end, Spectrum& out) {
  const int size = framing_.size;
  const std::int64_t start = end - size;
  const int first = std::min(size, past.frames_before_wrap(start));
  kernels.multiply(past.at(start), analysis_.data(), fft_.frame(), first);
  kernels.multiply(past.at(0), analysis_.data() + first, fft_.frame() + first, size - first);
  fft_.forward(out);
}

void Stft::synthesise(const Spectrum& in, std::int64_t end, FrameRing& future) {
  fft_.inverse(in);
  const int size = framing_.size;
  const std::int64_t start = end - size + framing_.latency();
  const int first = std::min(size, future.frames_before_wrap(start));
  kernels.multiply_add(fft_.frame(), synthesis_.data(), future.at(start), first);
  kernels.multiply_add(fft_.frame() + first, synthesis_.data() + first, future.at(0), size - first);
}

}  // namespace rotunda
