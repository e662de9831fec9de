#pragma once

#include "cli/audition.h"
#include "show/automix_show.h"

namespace rotunda {

// A show as one of `automix`'s methods leaves it.
struct Remix {
  Value show = {};
  MeasuredMix heard = {};
  std::vector<double> costs = {};
};

// By `pairs`, `swarm` or `refine`. `before` is the multitrack as it was heard.
Remix remix_by_pans(const Multitrack& multitrack, std::span<const AutomixTrack> tracks,
                    const MeasuredMix& before, const AutomixOptions& options);

Remix remix_by_directivity(const Multitrack& multitrack, std::span<const AutomixTrack> tracks,
                           const MeasuredMix& before, const AutomixCommandOptions& options);

}  // namespace rotunda
