#pragma once

#include "dsp/aligned.h"

namespace rotunda {

// Follows where a stereo modulator has each bin, for the `stereo` pattern. Audio thread.
class StereoImage {
 public:
  explicit StereoImage(int bins)
      : bins_(bins), powers_{AlignedFloats(bins), AlignedFloats(bins)}, shares_(powers_) {}

  // `side` is 0 for left and 1 for right. `keep` is the share of the past that stays.
  void follow(int side, const Spectrum& spectrum, float keep);
  // `exaggerate` and `gate` run from 0 to 1.
  void work_out_shares(float exaggerate, float gate);

  // Of each bin's power. The two sum to 1, except where the gate has shut.
  const float* shares(int side) const { return shares_[side].data(); }

 private:
  int bins_;
  std::array<AlignedFloats, 2> powers_;
  std::array<AlignedFloats, 2> shares_;
};

}  // namespace rotunda
