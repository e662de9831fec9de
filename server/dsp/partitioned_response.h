#pragma once

#include <span>

#include "dsp/aligned.h"

namespace rotunda {

// An impulse response cut up for a Convolver: one step of taps, and then spectra of blocks that
// grow longer as they come later (Gardner). It never changes, so many convolvers may share one.
struct PartitionedResponse {
  struct Stage {
    int block;  // frames
    std::vector<Spectrum> parts;
  };

  explicit PartitionedResponse(std::span<const float> samples);

  int frames;
  Signal head;
  std::vector<Stage> stages;
};

}  // namespace rotunda
