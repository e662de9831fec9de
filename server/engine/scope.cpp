#include "engine/scope.h"

#include <numbers>

namespace rotunda {

std::vector<float> Scope::spectrum(Fft& fft, double rate) const {
  static const std::vector<float> window = [] {
    std::vector<float> hann(fft_size);
    for (int frame = 0; frame < fft_size; ++frame) {
      hann[frame] = static_cast<float>((1 - std::cos(2 * std::numbers::pi * frame / fft_size)) * 2 /
                                       fft_size);
    }
    return hann;
  }();
  const unsigned start = written_.load(std::memory_order_acquire) - fft_size;
  for (int frame = 0; frame < fft_size; ++frame) {
    fft.frame()[frame] = window[frame] * samples_[(start + frame) % ring_frames].get();
  }
  Spectrum bins(fft.bins());
  fft.forward(bins);
  std::vector<float> bands(scope_bands);
  const auto bin_at = [rate](int band) {
    return static_cast<int>(std::lround(20 * std::exp2(band / 12.0) * fft_size / rate));
  };
  for (int band = 0; band < scope_bands; ++band) {
    const int end = std::min(bins.bins, std::max(bin_at(band) + 1, bin_at(band + 1)));
    float power = 0;
    for (int bin = bin_at(band); bin < end; ++bin) {
      power = std::max(power,
                       bins.real[bin] * bins.real[bin] + bins.imaginary[bin] * bins.imaginary[bin]);
    }
    bands[band] = std::sqrt(power);
  }
  return bands;
}

}  // namespace rotunda
