#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "automix/progress.h"

namespace rotunda {

// A particle swarm (Kennedy and Eberhart 1995). The same seed gives the same answer.

struct SwarmAxis {
  double least = 0;
  double most = 1;
  bool wraps = false;  // as an angle does
};

struct SwarmOptions {
  std::vector<SwarmAxis> axes = {};
  std::vector<std::vector<double>> starts = {};  // the first particles; the rest start at random
  int particles = 30;
  int rounds = 30;
  double inertia = 0.73;
  double own_pull = 1.5;
  double swarm_pull = 1.5;
  std::uint64_t seed = 1;
};

struct SwarmResult {
  std::vector<double> best = {};
  double cost = 0;
  std::vector<double> costs = {};  // the least at the start, and after each round
};

using SwarmCost = std::function<double(std::span<const double>)>;

// Finds the least cost. One that is not a number counts as endless. Throws SearchCancelled.
SwarmResult run_swarm(const SwarmOptions& options, const SwarmCost& cost,
                      const SearchWatcher& watcher = {});

}  // namespace rotunda
