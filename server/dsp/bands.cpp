#include "dsp/bands.h"

#include <numeric>

namespace rotunda {

double frequency_on_scale(BandScale scale, double share, double rate) {
  constexpr double erb_slope = 0.00437;  // per Hz, after Glasberg and Moore
  constexpr double lowest_octave = 20;
  const double top = rate / 2;
  if (scale == BandScale::erb) return std::expm1(share * std::log1p(erb_slope * top)) / erb_slope;
  return scale == BandScale::log ? lowest_octave * std::pow(top / lowest_octave, share)
                                 : share * top;
}

Bands::Bands(int count, BandScale scale, int bins, double rate)
    : edges_(count + 1), widths_(count) {
  double below = 0;
  for (int band = 0; band < count; ++band) {
    const double above =
        frequency_on_scale(scale, (band + 1.0) / count, rate) * (bins - 1) / (rate / 2);
    edges_[band + 1] = band + 1 == count ? bins : static_cast<int>(std::ceil(above - 1e-9));
    widths_[band] = static_cast<float>(above - below);
    below = above;
  }
}

float Bands::mean(const float* per_bin, int band) const {
  const int first = first_bin(band);
  const int count = std::max(1, end_bin(band) - first);
  return std::reduce(per_bin + first, per_bin + first + count) / static_cast<float>(count);
}

}  // namespace rotunda
