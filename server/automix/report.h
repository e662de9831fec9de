#pragma once

#include "automix/image.h"
#include "automix/masking.h"

namespace rotunda {

// What is measured of one placement of the tracks.
struct MixFigures {
  Masking masking = {};
  Balance balance = {};
  PanningSpectrum panning = {};
};

// A placement beside the mono sum. Its tracks are in the analysis's order.
struct MixReport {
  std::vector<std::vector<double>> similarity = {};
  std::vector<bool> silent = {};
  Masking mono = {};
  MixFigures before = {};
  MixFigures after = {};
  std::vector<double> costs = {};  // the least at the start of a search, and after each round
};

}  // namespace rotunda
