#pragma once

#include <vector>

#include "space/harmonics.h"
#include "space/point_panner.h"

namespace rotunda {

// All-round Ambisonic decoding (Zotter and Frank 2012): the harmonics are sampled by a dense set
// of virtual speakers, and each of those is panned to the real ones with VBAP.
struct Allrad {
  bool flat = false;            // a level rig, decoded on a circle from the sectoral harmonics
  int order = 1;                // the highest that the rig's closest speakers can tell apart
  std::vector<Harmonics> rows;  // each speaker's gain on each harmonic, with basic weights
};

// `panner` is for the same speakers.
Allrad design_allrad(std::span<const Speaker> speakers, const PointPanner& panner);

// The weights that give the longest energy vector, on a circle or on a sphere.
OrderWeights max_re_weights(int order, bool flat);

}  // namespace rotunda
