#pragma once

#include "automix/directivity.h"
#include "show/automix_show.h"

namespace rotunda {

// Between a show and the search over directivity, for the command line and the server alike.

// The show's rig, and where its tracks are now.
DirectivityOptions directivity_options(const Value& show, std::span<const AutomixTrack> tracks,
                                       std::uint64_t seed, double weight);

enum class PlacedBy {
  moving_sources,   // each source goes to its new place
  offsetting_nodes  // it stays, and its node is set off from it, so the A/B switch can go back
};

// One edit that gives each placed track a `radiate` in place of its emitters, at its level.
std::vector<Change> directivity_changes(const Value& show, std::span<const AutomixTrack> tracks,
                                        const DirectivityResult& result, PlacedBy placed_by);

}  // namespace rotunda
