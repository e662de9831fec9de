#pragma once

#include <random>

#include "dsp/stft.h"

namespace rotunda {

// A reverberation in every bin: part of each frame's power is held, and comes out in later frames
// with random phases. The total power stays the same.
class Smear {
 public:
  Smear(Framing framing, unsigned seed);

  // In place. `keep` is the share of the held power that lasts from one frame to the next.
  void process(Spectrum& spectrum, float keep);

 private:
  AlignedFloats held_;
  bool holding_ = false;
  Spectrum phases_;  // a long row of them; each frame starts somewhere else in it
  std::minstd_rand random_;
};

}  // namespace rotunda
