#pragma once

#include <string>

#include "automix/optimise.h"
#include "protocol/change.h"

namespace rotunda {

// Between a show and the optimiser, for the command line and the server alike.

// A source, as one track of an analysis.
struct AutomixTrack {
  int source = 0;
  std::string name = {};  // as the user wrote it; may be empty
  TrackStart start = {};
};

// Every source, by rising number. One is pinned if the engineer pinned it, or if a pan curve cannot
// stand in for its emitters, as with an upmix or an Ambisonic bed.
std::vector<AutomixTrack> automix_tracks(const Value& show);

AutomixOptions automix_options(std::span<const AutomixTrack> tracks, AutomixMethod method,
                               std::uint64_t seed);

// One edit that gives each track with a curve a `scatter` that holds it, in place of its emitters.
// Its gain, its mute and the nodes before its emitters stay. A source that has gone is skipped.
std::vector<Change> automix_changes(const Value& show, std::span<const AutomixTrack> tracks,
                                    const AutomixResult& result);

// {"masking": 0.3, "release": 0.27, "tracks": [each one's masking],
//  "balance": {"overall": 0.5, "bands": [{"from": 400, "to": 1270, "balance": 0.5}, ...]},
//  "panning": {"rms": 0.2, "bands": [{"from": 0, "to": 100, "mean": 0, "rms": 0}, ...]}}
// Frequencies are in Hz, and the last band's "to" is null.
Value figures_to_json(const MixFigures& figures, const Masking& mono);

// {"tracks": [{"source": 1, "name": "kick", "pinned": false, "silent": false}, ...],
//  "similarity": [[...], ...], "mono": {"masking": 0.4, "tracks": [...]},
//  "before": figures, "after": figures, "costs": [...]}
Value report_to_json(const MixReport& report, std::span<const AutomixTrack> tracks);

}  // namespace rotunda
