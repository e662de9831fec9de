#pragma once

#include <vector>

#include "dsp/ear_filters.h"
#include "dsp/smoother.h"

namespace rotunda {

// Three filters for one ear, to be weighed, summed and delayed.
struct EarBlend {
  std::array<const EarFilters*, 3> filters;  // each with at least the partitions of the result
  std::array<float, 3> weights;
  double delay;  // frames
};

// One signal through a filter that moves in a straight line from `from` to `to`.
struct EarPass {
  std::array<const Spectrum*, most_ear_partitions> inputs;  // for each partition
  const EarFilters* from;
  const EarFilters* to;  // null if it stands still
  float start;           // how far along it is when the hop starts
  float end;             // and when it ends
};

// The inner loops of headphone rendering, compiled for one instruction set.
struct EarKernels {
  const char* name;

  // The spectrum of real frames, from a PairFft of them. `turns` is -i/2 exp(-i pi bin / bins).
  void (*untangle)(const float* pairs, const Spectrum& turns, Spectrum& out);
  // Writes the partitions that `out` uses.
  void (*blend)(const EarBlend& blend, int ear, EarFilters& out);
  // Partition 0 of `sums` gains the output with the filter of the hop's start, and 1 of its end.
  void (*convolve)(const EarPass& pass, EarFilters& sums);
  // One step of every value from `from` towards what `to` holds. The result replaces that.
  void (*ease)(const Easing& easing, const EarFilters& from, EarFilters& speed, EarFilters& to);
};

// For the same instruction set as `kernels`.
extern const EarKernels ear_kernels;

// All that this processor runs, best first.
std::vector<EarKernels> supported_ear_kernels();

}  // namespace rotunda
