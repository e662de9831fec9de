#pragma once

#include "nodes/radiate/parameters.h"
#include "nodes/scene.h"

namespace rotunda {

// A radiate node's `pan` curve, panned at points that are evenly spaced along its axis. Audio
// thread, but for the constructor.
class PanFilter {
 public:
  static constexpr int point_count = 256;
  static constexpr int jobs = 4;
  using Points = std::array<float, point_count>;

  // `in_phase` is for speakers that will be summed as they are, where gains must add up to 1.
  PanFilter(Framing framing, double rate, bool in_phase);

  // Once a frame while it is in use. `edited` says that the settings may be new, and `depth` scales
  // the curve. Returns true if the gains would differ from the last frame's.
  bool begin_frame(const Settings& settings, bool edited, float depth, const Placement& placement);
  // Writes one job's points for each channel that has a place for them; they start as 0.
  void pan(int job, const Scene& scene, std::span<Points* const> channels);
  // Joins a channel's points by straight lines, for every bin.
  void fill_bins(const Points& points, float* bins) const;

 private:
  bool in_phase_;
  std::vector<float> places_;  // of each bin among the points
  Points pans_ = {};
  double width_ = 0;
  float depth_ = -1;
  Placement placement_;
  PanHint hint_ = 0;
};

}  // namespace rotunda
