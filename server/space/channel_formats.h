#pragma once

#include <vector>

namespace rotunda {

// What one channel of an Ambisonic recording holds.
struct RecordedHarmonic {
  int harmonic;  // its Ambisonic Channel Number
  float gain;    // brings it to SN3D
};

// Each is empty if its format has no such number of channels.
std::vector<RecordedHarmonic> ambix_channels(int count);
std::vector<RecordedHarmonic> fuma_channels(int count);

}  // namespace rotunda
