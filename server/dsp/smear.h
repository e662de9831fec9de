#pragma once

#include <random>

#include "dsp/stft.h"

namespace rotunda {

class StateList;

// A reverberation in every bin: part of each frame's power is held, and comes out in later frames
// with random phases. The total power stays the same.
class Smear {
 public:
  Smear(Framing framing, unsigned seed);

  // In place. `keep` is the share of the held power that lasts from one frame to the next.
  void process(Spectrum& spectrum, float keep);
  // Keeps the phases to come, and not the sound that is held. `frame_due` says that a frame has
  // begun and has yet to be processed, which one that loads this will never see.
  void keep_state(StateList& state, bool frame_due);

 private:
  AlignedFloats held_;
  bool holding_ = false;
  Spectrum phases_;  // a long row of them; each frame starts somewhere else in it
  std::minstd_rand random_;
};

}  // namespace rotunda
