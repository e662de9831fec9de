#include "dsp/fft.h"

#include <fftw3.h>

#include <mutex>
#include <numbers>

#include "dsp/kernels.h"

namespace rotunda {
namespace {

std::mutex fftw_planner;  // only running a plan is thread-safe

}  // namespace

// Estimated plans are the same on every run, so a render is too, and they are ready at once.
// FFTW's complex transform of half the size is much faster than its real one.
Fft::Fft(int size) : size_(size), frame_(size), pairs_(size + 2), twiddles_(size / 2) {
  for (int bin = 0; bin < size / 2; ++bin) {
    twiddles_.real[bin] = static_cast<float>(std::cos(2 * std::numbers::pi * bin / size));
    twiddles_.imaginary[bin] = static_cast<float>(std::sin(2 * std::numbers::pi * bin / size));
  }
  auto* samples = reinterpret_cast<fftwf_complex*>(frame_.data());
  auto* bins = reinterpret_cast<fftwf_complex*>(pairs_.data());
  const std::lock_guard lock(fftw_planner);
  forward_ = fftwf_plan_dft_1d(size / 2, samples, bins, FFTW_FORWARD, FFTW_ESTIMATE);
  inverse_ = fftwf_plan_dft_1d(size / 2, bins, samples, FFTW_BACKWARD, FFTW_ESTIMATE);
}

Fft::~Fft() {
  const std::lock_guard lock(fftw_planner);
  fftwf_destroy_plan(forward_);
  fftwf_destroy_plan(inverse_);
}

void Fft::forward(Spectrum& out) {
  fftwf_execute(forward_);
  std::copy_n(pairs_.data(), 2, pairs_.data() + size_);
  kernels.split_pairs(pairs_.data(), twiddles_, out);
}

void Fft::inverse(const Spectrum& in) {
  kernels.join_pairs(in, twiddles_, pairs_.data());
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
