#pragma once

#include <complex>

#include "dsp/bands.h"
#include "dsp/stft.h"

namespace rotunda {

// Follows the energy or the phase of each band of a sound, for the `self` and `cross` patterns.
// Audio thread.
class BandFollower {
 public:
  BandFollower(const Bands& bands, Framing framing);

  // `keep` is the share of the past that stays.
  void follow_energy(const Spectrum& spectrum, float keep);
  void follow_phase(const Spectrum& spectrum, std::int64_t frame_end, float keep);

  // 1 for the loudest band, falling to 0 for one that is `range` dB under it, and in silence.
  float loudness(int band, float range) const;
  // Points the way of the band's phase, against a steady tone at its strongest bin. It is 1 long
  // for a sound that holds its phase, and shorter for noise.
  std::complex<float> phase(int band) const;

 private:
  const Bands& bands_;
  int size_;
  AlignedFloats power_;
  std::vector<float> energies_;
  float loudest_ = 0;
  std::vector<std::complex<float>> phases_;
  std::vector<float> magnitudes_;
};

}  // namespace rotunda
