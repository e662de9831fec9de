#include "nodes/scatter/stereo_image.h"

#include "dsp/kernels.h"

namespace rotunda {

void StereoImage::follow(int side, const Spectrum& spectrum, float keep) {
  kernels.follow_power(spectrum, keep, powers_[side].data());
}

void StereoImage::work_out_shares(float exaggerate, float gate) {
  constexpr float silent_bin =
      1e-11F;                       // a modulator sinks into the centre as it fades through this
  constexpr float gate_slope = 10;  // it shuts over a tenth of the way out
  const float boost = 15 * exaggerate * exaggerate;
  const float* __restrict left = powers_[0].data();
  const float* __restrict right = powers_[1].data();
  float* __restrict left_shares = shares_[0].data();
  float* __restrict right_shares = shares_[1].data();
  for (int bin = 0, bins = bins_; bin < bins; ++bin) {
    const float lean = (left[bin] - right[bin]) / (left[bin] + right[bin] + silent_bin);
    const float out = std::abs(lean);
    const float pushed = lean * (1 + boost) / (1 + boost * out);
    const float open = std::min(1.0F, std::max(0.0F, 1 + (out - gate) * gate_slope));
    const float half = open * open / 2;
    left_shares[bin] = half * (1 + pushed);
    right_shares[bin] = half * (1 - pushed);
  }
}

}  // namespace rotunda
