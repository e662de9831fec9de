#include "space/point_panner.h"

namespace rotunda {

PointPanner::PointPanner(std::span<const Speaker> speakers)
    : speaker_count_(static_cast<int>(speakers.size())), mesh_(triangulate(speakers)) {
  std::vector<int> hole_of_corner;
  for (const Corner& corner : mesh_.corners) {
    const bool is_hole = corner.kind == Corner::Kind::hole && holes_.size() < most_holes;
    hole_of_corner.push_back(is_hole ? static_cast<int>(holes_.size()) : -1);
    if (!is_hole) continue;
    Hole& hole = holes_.emplace_back(Hole{corner.direction, std::vector<float>(speakers.size())});
    for (const auto& [speaker, gain] : corner.feeds) hole.shares[speaker] = gain * gain;
  }

  for (const Triangle& triangle : mesh_.triangles) {
    Patch& patch = patches_.emplace_back();
    for (int side = 0; side < 3; ++side) {
      const Corner& corner = mesh_.corners[triangle.corners[side]];
      // Drawn in by 2 mm: a source on the edge stays exact when coordinates have been rounded.
      patch.edges[side] = corner.distance - 0.002;
      patch.holes[side] = hole_of_corner[triangle.corners[side]];
      if (patch.holes[side] >= 0) continue;
      for (const auto& [speaker, gain] : corner.feeds) {
        auto tap = std::ranges::find(patch.taps, speaker, &Tap::speaker);
        if (tap == patch.taps.end()) {
          tap = patch.taps.insert(tap, {speaker, speakers[speaker].channel, {}});
        }
        tap->gains[side] = static_cast<float>(gain);
      }
    }
  }
}

// A hole takes nothing until the source is within 84 degrees of it. So a source beside a stereo
// pair stays on its side, and one at ear height under a raised ring stays between two speakers.
double PointPanner::hole_factor(int hole, Vector point) const {
  return std::max(0.0, dot(holes_[hole].direction, point) / length(point) - 0.1) / 0.9;
}

void PointPanner::add_powers(const Bearing& bearing, float total, Powers& powers) const {
  const Patch& patch = patches_[bearing.triangle];
  const auto for_each_gain = [&](auto visit) {
    for (const Tap& tap : patch.taps) visit(tap.speaker, tap.gain(bearing.weights));
    if (!bearing.in_hole) return;
    for (int corner = 0; corner < 3; ++corner) {
      const int hole = patch.holes[corner];
      if (hole >= 0) visit(speaker_count_ + hole, bearing.weights[corner]);
    }
  };
  float sum = 0;
  for_each_gain([&](int /*index*/, float gain) { sum += gain * gain; });
  const float scale = total / sum;
  for_each_gain([&](int index, float gain) { powers[index] += gain * gain * scale; });
}

void PointPanner::drain_holes(Powers& powers) const {
  int index = speaker_count_;
  for (const Hole& hole : holes_) {
    const float power = powers[index++];
    if (power == 0) continue;
    const float* __restrict shares = hole.shares.data();
    for (int speaker = 0; speaker < speaker_count_; ++speaker) {
      powers[speaker] += power * shares[speaker];
    }
  }
}

}  // namespace rotunda
