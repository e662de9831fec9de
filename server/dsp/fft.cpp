#include "dsp/fft.h"

#include <fftw3.h>

#include <mutex>

#include "dsp/kernels.h"

namespace rotunda {
namespace {

std::mutex fftw_planner;  // only running a plan is thread-safe

}  // namespace

// Estimated plans are the same on every run, so a render is too, and they are ready at once.
Fft::Fft(int size) : size_(size), frame_(size), pairs_(size + 2) {
  auto* bins = reinterpret_cast<fftwf_complex*>(pairs_.data());
  const std::lock_guard lock(fftw_planner);
  forward_ = fftwf_plan_dft_r2c_1d(size, frame_.data(), bins, FFTW_ESTIMATE);
  inverse_ = fftwf_plan_dft_c2r_1d(size, bins, frame_.data(), FFTW_ESTIMATE);
}

Fft::~Fft() {
  const std::lock_guard lock(fftw_planner);
  fftwf_destroy_plan(forward_);
  fftwf_destroy_plan(inverse_);
}

void Fft::forward(Spectrum& out) {
  fftwf_execute(forward_);
  std::fill(pairs_.data() + 2 * bins(), pairs_.data() + pairs_.size(), 0.0F);
  kernels.split_pairs(pairs_.data(), out);
}

void Fft::inverse(const Spectrum& in) {
  kernels.join_pairs(in, pairs_.data());
  fftwf_execute(inverse_);
}

PairFft::PairFft(int pairs) : floats_(2 * pairs), out_(floats_ + 2) {
  AlignedFloats in(floats_);
  const std::lock_guard lock(fftw_planner);
  plan_ =
      fftwf_plan_dft_1d(pairs, reinterpret_cast<fftwf_complex*>(in.data()),
                        reinterpret_cast<fftwf_complex*>(out_.data()), FFTW_FORWARD, FFTW_ESTIMATE);
}

PairFft::~PairFft() {
  const std::lock_guard lock(fftw_planner);
  fftwf_destroy_plan(plan_);
}

const float* PairFft::forward(AlignedFloats& in) {
  fftwf_execute_dft(plan_, reinterpret_cast<fftwf_complex*>(in.data()),
                    reinterpret_cast<fftwf_complex*>(out_.data()));
  std::copy_n(out_.data(), 2, out_.data() + floats_);
  return out_.data();
}

}  // namespace rotunda
