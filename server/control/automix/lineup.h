#pragma once

#include <map>

#include "control/automix/hearing.h"
#include "show/automix_show.h"

namespace rotunda {

// Why each source is left alone, by its number.
using SkippedSources = std::map<int, std::string>;

// The sources as the tracks of one analysis. It holds no Value, so a worker may have it.
struct Lineup {
  std::vector<AutomixTrack> tracks = {};
  std::vector<WeightedSource> heard = {};  // beside each track
  SkippedSources skipped = {};
};

// Why automix cannot place this track; empty if it can.
std::string obstacle_to_placing(const Value& show, const AutomixTrack& track);

// All that are listened to. Those that are skipped still mask the others, and so are pinned tracks;
// with any `chosen`, so are the rest.
Lineup line_up(const Value& show, const MixHearing& hearing, std::span<const int> chosen = {});

// [{"source": 3, "reason": "it is pinned"}, ...]
Value skipped_to_json(const SkippedSources& skipped);
// Such as " Left alone: 3, 4 (it is pinned); 9 (it was silent)."; empty for none.
std::string describe_skipped(const SkippedSources& skipped);

}  // namespace rotunda
