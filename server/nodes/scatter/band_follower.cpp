#include "nodes/scatter/band_follower.h"

#include <numbers>

#include "dsp/kernels.h"

namespace rotunda {
namespace {

constexpr float silent_band = 1e-10F;  // -100 dBFS

}  // namespace

BandFollower::BandFollower(const Bands& bands, Framing framing)
    : bands_(bands),
      size_(framing.size),
      power_(framing.bins()),
      energies_(bands.count()),
      phases_(bands.count()),
      magnitudes_(bands.count()) {}

void BandFollower::follow_energy(const Spectrum& spectrum, float keep) {
  kernels.follow_power(spectrum, keep, power_.data());
  loudest_ = 0;
  for (int band = 0; band < bands_.count(); ++band) {
    // One partial spans several bins. Narrow bands beside it count it too, or they would tear it
    // apart.
    const float* first = power_.data() + std::max(0, bands_.first_bin(band) - 2);
    const float* end = power_.data() + std::min(spectrum.bins, bands_.end_bin(band) + 2);
    const float nearby = bands_.width(band) < 4 ? *std::max_element(first, end) : 0;
    energies_[band] = std::max(nearby, bands_.mean(power_.data(), band) * bands_.width(band));
    loudest_ = std::max(loudest_, energies_[band]);
  }
}

float BandFollower::loudness(int band, float range) const {
  const float share = energies_[band] / std::max(loudest_, 1e4F * silent_band);
  return std::max(0.0F, 1 + 10 * std::log10(share + 1e-12F) / range);
}

void BandFollower::follow_phase(const Spectrum& spectrum, std::int64_t frame_end, float keep) {
  kernels.follow_power(spectrum, keep, power_.data());
  for (int band = 0; band < bands_.count(); ++band) {
    const float* first = power_.data() + bands_.first_bin(band);
    const int count = std::max(1, bands_.end_bin(band) - bands_.first_bin(band));
    const auto bin = static_cast<int>(std::max_element(first, first + count) - power_.data());
    // Take off the turning that a bin's own frequency gives it.
    const auto turn = static_cast<float>(bin * ((frame_end + size_) % size_) % size_) / size_;
    const std::complex<float> value = std::complex(spectrum.real[bin], spectrum.imaginary[bin]) *
                                      std::polar(1 - keep, -2 * std::numbers::pi_v<float> * turn);
    phases_[band] = phases_[band] * keep + value;
    magnitudes_[band] = magnitudes_[band] * keep + std::sqrt(std::norm(value));
  }
}

std::complex<float> BandFollower::phase(int band) const {
  // A tone between two bins keeps turning, which shortens its mean; it should still go outside.
  const std::complex<float> mean =
      phases_[band] * (3 / (magnitudes_[band] + std::sqrt(silent_band)));
  return mean / std::max(1.0F, std::sqrt(std::norm(mean)));
}

}  // namespace rotunda
