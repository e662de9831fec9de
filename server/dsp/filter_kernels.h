#pragma once

#include <span>
#include <vector>

#include "dsp/grid.h"

namespace rotunda {

// One trapezoidal state-variable filter, across one step. As it is made, it changes nothing.
struct FilterStage {
  Ramp tuning = {};                        // tan(pi x frequency / rate)
  Ramp damping = {1, 0};                   // 1 / Q
  std::array<Ramp, 3> mix = {Ramp{1, 0}};  // of the input, the band-pass and the low-pass
  std::array<double, 2>* states = nullptr;
};

// A signal to be filtered in place, by each stage in turn.
struct FilterJob {
  Signal* signal;
  std::span<const FilterStage> stages;
};

// A recursive filter cannot be vectorised along time, so this gives each lane a job of its own.
struct FilterKernels {
  const char* name;

  // What is not sound goes in as silence, so no state is ever left stuck. A job's result does not
  // depend on the others, or on how a step is sliced.
  void (*run)(std::span<const FilterJob> jobs, Slice slice);
};

// For the same instruction set as `kernels`.
extern const FilterKernels filter_kernels;

// All that this processor runs, best first.
std::vector<FilterKernels> supported_filter_kernels();

}  // namespace rotunda
