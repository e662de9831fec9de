#pragma once

#include "dsp/bands.h"
#include "dsp/kernels.h"

namespace rotunda {

// A gain for each bin, which glides from frame to frame to its target and then costs nothing to
// keep. Audio thread.
class GlidingGains {
 public:
  explicit GlidingGains(int bins) : bins_(bins), gains_(bins) {}

  // The target has changed; it is silence unless `heard`.
  void aim(bool heard) {
    heard_ = heard;
    if (heard || sounding_) left_ = 1;
    sounding_ = sounding_ || heard;
  }

  // Once a frame. The target is `shape` times `scale`, and `keep` of the gap to it stays.
  void glide(const float* __restrict shape, const float* __restrict scale, float keep) {
    if (left_ == 0) return;
    left_ *= keep;
    if (left_ < inaudible) left_ = keep = 0;
    float* __restrict gains = gains_.data();
    const float take = heard_ ? 1 - keep : 0;
    for (int bin = 0, bins = bins_; bin < bins; ++bin) {
      gains[bin] = gains[bin] * keep + shape[bin] * scale[bin] * take;
    }
    sounding_ = heard_ || left_ > 0;
  }

  bool sounding() const { return sounding_; }
  void add(const Spectrum& in, Spectrum& sum) {
    kernels.add_by_gains(in, gains_.padded(), sum, 0, bins_);
  }

 private:
  static constexpr float inaudible = 1e-6F;

  int bins_;
  bool heard_ = false;
  bool sounding_ = false;
  float left_ = 0;  // of the gap that the last change made
  BinWeights gains_;
};

}  // namespace rotunda
