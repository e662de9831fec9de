#pragma once

#include "dsp/aligned.h"

struct fftwf_plan_s;

namespace rotunda {

// A real FFT of a power of two from 32, with its own scratch. Made off the audio thread; then any
// one thread may use it.
class Fft {
 public:
  explicit Fft(int size);
  ~Fft();
  Fft(const Fft&) = delete;
  Fft& operator=(const Fft&) = delete;

  int size() const { return size_; }
  int bins() const { return size_ / 2 + 1; }

  // What `forward` reads and `inverse` writes. A round trip scales by the size.
  float* frame() { return frame_.data(); }
  void forward(Spectrum& out);
  void inverse(const Spectrum& in);

 private:
  int size_;
  AlignedFloats frame_;
  AlignedFloats pairs_;
  Spectrum twiddles_;
  fftwf_plan_s* forward_;
  fftwf_plan_s* inverse_;
};

// A complex FFT of real and imaginary parts in turn.
class PairFft {
 public:
  explicit PairFft(int pairs);
  ~PairFft();
  PairFft(const PairFft&) = delete;
  PairFft& operator=(const PairFft&) = delete;

  // Leaves `in` as it is. The result has its first pair again after its last.
  const float* forward(AlignedFloats& in);

 private:
  int floats_;
  AlignedFloats out_;
  fftwf_plan_s* plan_;
};

}  // namespace rotunda
