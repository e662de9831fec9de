#pragma once

#include "space/point_panner.h"

namespace rotunda {

// What a source inside the rig sends to all speakers: a broad lobe that leans towards it, and is
// even at the centre. A `place` is the source's position over the distance to the rig's edge.
class Widener {
 public:
  explicit Widener(std::span<const Speaker> speakers);

  // The lobe's part of the power. It is level at the centre, so crossing there leaves no corner.
  static float share(Vector place) {
    const double depth = 1 - dot(place, place);
    return static_cast<float>(depth * depth);
  }

  // Writes every speaker's gain, from `powers` plus a lobe whose powers sum to `total`.
  void write_gains(Vector place, float total, const Powers& powers, Gains& gains) const;

 private:
  std::vector<int> channels_;
  std::vector<float> x_, y_, z_;  // each speaker's direction

  // Sums over the directions, and over their outer products: these give a lobe's power in advance.
  Vector sum_;
  std::array<Vector, 3> products_;
};

}  // namespace rotunda
