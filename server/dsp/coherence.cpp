#include "dsp/coherence.h"

#include "dsp/kernels.h"

namespace rotunda {

void Coherence::follow(const Spectrum& left, const Spectrum& right, float keep, Measure measure) {
  kernels.follow_power(left, keep, left_.data());
  kernels.follow_power(right, keep, right_.data());
  const float* __restrict a = left.real.data();
  const float* __restrict b = left.imaginary.data();
  const float* __restrict c = right.real.data();
  const float* __restrict d = right.imaginary.data();
  const float* __restrict left_power = left_.data();
  const float* __restrict right_power = right_.data();
  float* __restrict real = cross_.real.data();
  float* __restrict imaginary = cross_.imaginary.data();
  float* __restrict values = values_.data();
  const bool published = measure == Measure::coherence;
  for (int bin = 0, bins = left.bins; bin < bins; ++bin) {
    real[bin] = keep * real[bin] + (1 - keep) * (a[bin] * c[bin] + b[bin] * d[bin]);
    imaginary[bin] = keep * imaginary[bin] + (1 - keep) * (b[bin] * c[bin] - a[bin] * d[bin]);
    // As shares of the bin's power, so that squares neither overflow nor vanish.
    const float scale = 1 / (left_power[bin] + right_power[bin] + 1e-30F);
    const float first = left_power[bin] * scale;
    const float second = right_power[bin] * scale;
    const float shared =
        real[bin] * scale * real[bin] * scale + imaginary[bin] * scale * imaginary[bin] * scale;
    const float squared = published ? shared / (first * second + 1e-20F)
                                    : (first - second) * (first - second) + 4 * shared;
    values[bin] = std::sqrt(squared < 1 ? squared : 1);
  }
}

}  // namespace rotunda
