#pragma once

#include "formats/sofa.h"
#include "space/triangulation.h"

namespace rotunda {

// One measurement for each direction: of several, the one made nearest to the usual distance.
std::vector<HeadMeasurement> one_for_each_direction(std::vector<HeadMeasurement> measurements);

// A direction that a set lacks, and the shares of measured ones that stand in for it.
struct FilledDirection {
  struct Share {
    int measurement;
    float weight;
  };

  Vector direction;
  std::vector<Share> shares;
};

// Directions spread evenly over the gaps between these, so that together they surround the head.
std::vector<FilledDirection> fill_gaps(std::span<const Vector> measured);

// Triangles between unit vectors that surround the origin. A corner is an index into `directions`.
Triangulation join_directions(std::span<const Vector> directions);

}  // namespace rotunda
