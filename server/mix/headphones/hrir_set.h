#pragma once

#include "dsp/ear_filters.h"
#include "formats/sofa.h"
#include "space/triangulation.h"

namespace rotunda {

// A head's filters in every direction, ready to blend. Never changes once made.
struct HrirSet {
  // Each ear's onset is taken out of its filter, so that neighbours blend without combing.
  struct Direction {
    EarFilters filters;
    std::array<double, 2> onsets = {};  // frames
  };

  int partitions = 1;
  double middle_onset = 0;  // frames: when sound passes the middle of the head
  std::vector<Direction> directions;
  Triangulation mesh;
  EarFilters wide;  // for sound that comes from all round
};

// Levelled so that pink noise, from all round the horizon, has its own power in the two ears
// together. Slow. Throws a Refusal.
HrirSet make_hrir_set(std::vector<HeadMeasurement> measurements, const EarFraming& framing);

}  // namespace rotunda
