#pragma once

#include "dsp/bands.h"

namespace rotunda {

// Delays each band of a spectrum by its own number of frames, with feedback.
class BandDelay {
 public:
  BandDelay(int bins, int longest_frames);

  // In place. `frames` has an entry for each band.
  void process(Spectrum& spectrum, const Bands& bands, std::span<const int> frames, float feedback);

 private:
  std::vector<Spectrum> past_;
  int newest_ = 0;
  int filled_ = 0;  // nothing is stored while no band is delayed
};

}  // namespace rotunda
