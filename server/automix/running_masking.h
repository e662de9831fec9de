#pragma once

#include "automix/pan_problem.h"

namespace rotunda {

// The masking on stereo, kept up to date as a few shares change at a time. Only the bands that a
// change can reach are scored again.
class RunningMasking {
 public:
  RunningMasking(const MaskingModel& model, const LeftShares& shares);

  // Takes these shares on trial. The next trial, or `keep`, ends it.
  Masking attempt(const LeftShares& shares);
  void keep();

 private:
  float* row(std::vector<float>& rows, int track, int band) const {
    return rows.data() + static_cast<std::size_t>(track * bark_bands + band) * model_.frames();
  }
  void move_track(int track, const BarkValues& shares);
  float score_row(int track, int band);

  const MaskingModel& model_;
  LeftShares shares_;
  LeftShares kept_;
  std::vector<BarkValues> scores_;
  std::vector<BarkValues> kept_scores_;
  // For each track, band and frame:
  std::vector<float> raised_;    // the threshold that it raises on the left; last, all tracks do
  std::vector<float> inverses_;  // 1 / energy, or 0 for a cell that does not count
  std::vector<float> mono_;      // threshold / energy in the mono sum
  std::vector<BarkValues> scoring_;  // how many cells of a row are masked at all in mono
  std::vector<double> cells_;
  std::vector<float> scratch_;
};

}  // namespace rotunda
