#pragma once

#include "automix/directivity.h"
#include "show/automix_show.h"

namespace rotunda {

// The show's rig, and where its tracks stand.
DirectivityOptions directivity_options(const Value& show, std::span<const AutomixTrack> tracks,
                                       std::uint64_t seed);

// One edit that moves each placed track's source, and gives it a `radiate` in place of its
// emitters.
std::vector<Change> directivity_changes(const Value& show, std::span<const AutomixTrack> tracks,
                                        const DirectivityResult& result);

}  // namespace rotunda
