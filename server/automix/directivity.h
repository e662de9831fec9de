#pragma once

// Unmasking by directivity, after Tom (2019): where each track stands, which way it faces and how
// sharp it is, for the least masking at the speakers of any rig.

#include "automix/optimise.h"
#include "protocol/value.h"
#include "space/directivity.h"

namespace rotunda {

// A plain point: all panning, and no directivity.
inline Radiator point_radiator(Vector position) {
  return {.position = position, .normalise = true, .weight = 0};
}

// How a track reaches the speakers.
struct RadiatedTrack {
  Radiator radiator = point_radiator({0, 1, 0});
  PanCurve curve = {};  // heard as far as the radiator's weight is under 1
};

struct DirectivityStart {
  bool pinned = false;  // it masks and is masked, but stays as it is
  RadiatedTrack track = {};
};

struct DirectivityOptions {
  std::vector<Speaker> speakers = {};  // the mains
  double radius = 1;                   // the rig's, in metres; no track is placed beyond it
  std::uint64_t seed = 1;
  double weight = 1;    // 1 is directivity alone; the rest is `refine`'s pan curves
  bool moving = false;  // lets the answer vary over the length of the sound
  std::vector<DirectivityStart> starts = {};  // tracks past its end are free, and straight ahead
};

struct DirectivityPlacement {
  RadiatedTrack track = {};
  // If it moves: evenly spread over `seconds`, to be joined by straight lines. It ends as it began.
  std::vector<Radiator> path = {};
  double seconds = 0;
};

struct DirectivityResult {
  std::vector<std::optional<DirectivityPlacement>> placements = {};  // none if pinned or silent
  // As the band energies foretell it. For balance and panning the rig is folded into its two sides.
  MixReport report = {};
};

// It shares nothing, so any thread may run it. Throws SearchCancelled, or Refusal for a rig of
// under two speakers or a weight outside 0 to 1.
DirectivityResult optimise_directivity(const Analysis& analysis, const DirectivityOptions& options,
                                       const SearchWatcher& watcher = {});

// The `radiate` node, with its `type`, that plays a placement for a source that stands at `home`.
// Pass the placement's own position, and move the source there; or leave the source where it is and
// pass that, so that the A/B switch takes the sound back to it.
Value radiate_node_for(const DirectivityPlacement& placement, Vector home);

}  // namespace rotunda
