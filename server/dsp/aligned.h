#pragma once

#include <vector>

#include "dsp/grid.h"

namespace rotunda {

// Zeroed floats that start on a cache line and run on to a whole number of steps, so that kernels
// and FFTW can always use whole, aligned vectors.
class AlignedFloats {
 public:
  explicit AlignedFloats(int count = 0) : blocks_((count + step_frames - 1) / step_frames) {}

  float* data() { return reinterpret_cast<float*>(blocks_.data()); }
  const float* data() const { return reinterpret_cast<const float*>(blocks_.data()); }
  float& operator[](int index) { return data()[index]; }
  float operator[](int index) const { return data()[index]; }
  int size() const { return static_cast<int>(blocks_.size()) * step_frames; }
  void clear() { std::fill_n(data(), size(), 0.0F); }

 private:
  std::vector<Signal> blocks_;
};

// Complex bins, with the two parts apart so that a kernel needs no shuffles.
struct Spectrum {
  explicit Spectrum(int count = 0) : bins(count), real(count), imaginary(count) {}

  void clear() {
    real.clear();
    imaginary.clear();
  }

  int bins;
  AlignedFloats real;
  AlignedFloats imaginary;
};

}  // namespace rotunda
