#pragma once

#include "automix/pan_problem.h"

namespace rotunda {

struct RefineOptions {
  std::uint64_t seed = 1;
  int rounds = 40;
  // Early rounds take some changes for the worse, and care little for balance. Without this the
  // search only nudges the pans, and goes downhill from where it starts.
  bool explores = true;
};

// A local search with a free pan for each track and band. It gives a curve for every track.
std::vector<PanCurve> refined_curves(const PanProblem& problem, std::vector<PanCurve> curves,
                                     const RefineOptions& options, const SearchWatcher& watcher);

}  // namespace rotunda
