#pragma once

#include "automix/report.h"

namespace rotunda {

struct MeasuredMix {
  Analysis analysis = {};  // of each track, with its power on all outputs together
  Masking mono = {};
  MixFigures figures = {};
};

// Measures tracks that were each rendered alone, a block at a time.
class MixMeter {
 public:
  // `left_shares` says how much of each output counts as the left: 1, 0, or a half in the middle.
  MixMeter(int tracks, std::vector<float> left_shares, double rate);

  // Every output of the first track, then of the second, and so on.
  void add(std::span<const float* const> signals, int frames);
  MeasuredMix finish();

 private:
  void take_frame(const std::vector<std::vector<float>>& magnitudes);

  std::size_t tracks_;
  std::vector<float> left_shares_;
  Analyser analyser_;  // of the tracks' outputs, and then of the mix's
  SimilarityMeter similarity_;
  PanningMeter panning_;
};

}  // namespace rotunda
