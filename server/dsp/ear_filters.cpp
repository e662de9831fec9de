#include "dsp/ear_filters.h"

#include <bit>
#include <numbers>

namespace rotunda {

// Twice the size for twice the rate, so that partitions and margins last about as long.
EarFraming::EarFraming(double sample_rate)
    : rate(sample_rate),
      size(4 * ear_hop *
           static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::ceil(rate / 50000))))) {}

int EarFraming::first_tap(int partition) const {
  const int margin = (size - ear_hop - stride()) / 2;
  return partition == 0 ? ear_lead : partition * stride() + margin;
}

AlignedFloats ear_band_limit(const EarFraming& framing) {
  constexpr double cutoff = 0.455;  // cycles a frame
  constexpr double kaiser_beta = 7;
  Fft fft(framing.size);
  fft.frame()[0] = 2 * cutoff;
  for (int tap = 1; tap < ear_lead; ++tap) {
    const double part = static_cast<double>(tap) / ear_lead;
    const double window = std::cyl_bessel_i(0, kaiser_beta * std::sqrt(1 - part * part)) /
                          std::cyl_bessel_i(0, kaiser_beta);
    const double angle = std::numbers::pi * tap;
    fft.frame()[tap] = fft.frame()[framing.size - tap] =
        static_cast<float>(window * std::sin(2 * cutoff * angle) / angle);
  }
  Spectrum response(fft.bins());
  fft.forward(response);
  for (int bin = 0; bin < framing.bins(); ++bin) response.real[bin] /= framing.size;
  return response.real;
}

}  // namespace rotunda
