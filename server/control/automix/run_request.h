#pragma once

#include "automix/optimise.h"
#include "protocol/change.h"

namespace rotunda {

struct RunRequest {
  AutomixMethod method = AutomixMethod::refine;
  std::uint64_t seed = 1;
  std::vector<int> sources = {};      // those that it may move; empty for all
  int seconds = 10;                   // to have heard first
  std::optional<double> weight = {};  // of directivity against the panning filters
};

// From the text of /automix/run, such as "swarm seed=7 sources=1,2". Throws a Refusal.
RunRequest read_run_request(const Change& command, const Value& show);

// From `on`, `off` or nothing, which is on. Throws a Refusal.
bool read_on_or_off(const Change& command);

}  // namespace rotunda
