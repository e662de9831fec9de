#pragma once

#include "automix/pan_problem.h"

namespace rotunda {

// The two methods whose curves are sine waves along the ear's scale. Each gives a curve for every
// track; one that cannot move keeps its start.

// What live unmasking settles on, had it heard the whole of every track.
std::vector<PanCurve> paired_curves(const PanProblem& problem);

// From there, a swarm tunes the phase of every track that can move, and the number of lobes.
std::vector<PanCurve> swarmed_curves(const PanProblem& problem, std::uint64_t seed,
                                     const SearchWatcher& watcher);

}  // namespace rotunda
