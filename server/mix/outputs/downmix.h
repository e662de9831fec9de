#pragma once

#include "mix/rig.h"

namespace rotunda {

// A main speaker's gains into the left and the right of the rig.
struct SpeakerSides {
  int channel;
  std::array<float, 2> gains;
};

// The speaker that is furthest round to the left is all left, and likewise the right.
std::vector<SpeakerSides> sides_of(std::span<const Speaker> mains);

}  // namespace rotunda
