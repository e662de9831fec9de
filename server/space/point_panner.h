#pragma once

#include <algorithm>

#include "space/holes.h"
#include "space/triangulation.h"

namespace rotunda {

// Shares of a source's power: one for each speaker in the rig's order, then one for each hole.
using Powers = std::array<float, most_speakers + most_holes>;

// VBAP for a direction alone, with neither spread nor widening. Once built, it is safe on the
// audio thread. Points may have any length but zero.
class PointPanner {
 public:
  // A point's place in the triangulation.
  struct Bearing {
    PanHint triangle;
    std::array<float, 3> weights;  // of its corners, the largest being near 1
    double edge;                   // metres to the rig's edge in this direction
    bool in_hole;                  // an imaginary speaker in a hole takes some of the signal
  };

  explicit PointPanner(std::span<const Speaker> speakers);

  bool empty() const { return mesh_.triangles.empty(); }  // if so, nothing below may be called
  int power_count() const { return speaker_count_ + static_cast<int>(holes_.size()); }

  Bearing find(Vector point, PanHint& hint) const;

  // The few gains of a bearing that is in no hole.
  void write_gains(const Bearing& bearing, Gains& gains) const;

  // Adds powers that sum to `total`.
  void add_powers(const Bearing& bearing, float total, Powers& powers) const;

  // Calls `visit` with each index of a Powers that the bearing can add to.
  template <typename Visit>
  void for_each_index(const Bearing& bearing, Visit visit) const {
    const Patch& patch = patches_[bearing.triangle];
    for (const Tap& tap : patch.taps) visit(tap.speaker);
    for (const int hole : patch.holes) {
      if (hole >= 0) visit(speaker_count_ + hole);
    }
  }

  // Adds the holes' powers to those of the speakers around them.
  void drain_holes(Powers& powers) const;

 private:
  // A speaker that a triangle plays, other than through a hole.
  struct Tap {
    int speaker;
    int channel;
    std::array<float, 3> gains;  // from each corner

    float gain(const std::array<float, 3>& weights) const {
      return gains[0] * weights[0] + gains[1] * weights[1] + gains[2] * weights[2];
    }
  };
  struct Patch {
    std::array<double, 3> edges;  // metres, at each corner
    std::array<int, 3> holes;     // each corner's index in `holes_`, or -1
    std::vector<Tap> taps;
  };
  struct Hole {
    Vector direction;
    std::vector<float> shares;  // of its power, for every speaker
  };

  double hole_factor(int hole, Vector point) const;

  int speaker_count_;
  Triangulation mesh_;
  std::vector<Patch> patches_;  // one for each triangle
  std::vector<Hole> holes_;
};

inline PointPanner::Bearing PointPanner::find(Vector point, PanHint& hint) const {
  // Taken off every weight, so that rounding never wakes a neighbour. It is -100 dB.
  constexpr double least_weight = 1e-5;
  const CornerWeights found = locate(mesh_, point, hint);
  const Patch& patch = patches_[hint];
  const double scale = 1 / (found[0] + found[1] + found[2]);
  Bearing bearing{hint, {}, 0, false};
#pragma GCC unroll 3
  for (int corner = 0; corner < 3; ++corner) {
    const double part = found[corner] * scale;
    bearing.edge += part * patch.edges[corner];
    double weight = std::max(part, least_weight) - least_weight;
    if (patch.holes[corner] >= 0 && weight > 0) {
      weight *= hole_factor(patch.holes[corner], point);
      bearing.in_hole |= weight > 0;
    }
    bearing.weights[corner] = static_cast<float>(weight);
  }
  return bearing;
}

inline void PointPanner::write_gains(const Bearing& bearing, Gains& gains) const {
  int count = 0;
  float power = 0;
  for (const Tap& tap : patches_[bearing.triangle].taps) {
    const float gain = tap.gain(bearing.weights);
    gains.entries[count] = {tap.channel, gain};
    count += gain > 0 ? 1 : 0;
    power += gain * gain;
  }
  const float scale = 1 / std::sqrt(power);
  for (Gains::Entry& entry : std::span(gains.entries.data(), count)) entry.gain *= scale;
  gains.count = count;
}

}  // namespace rotunda
