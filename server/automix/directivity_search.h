#pragma once

#include "automix/directivity_pose.h"
#include "automix/directivity_rig.h"

namespace rotunda {

// What the stages of one search share.
struct DirectivitySearch {
  const Analysis& analysis;
  const DirectivityOptions& options;
  DirectivityRig rig;
  std::vector<RadiatedTrack> tracks;  // a free one's curve is the one to blend in
  std::vector<int> free = {};         // the tracks that may be placed
  std::vector<double> costs = {};     // the least at the start, and after each round

  // A pose, for a track with its own rolloff and curve.
  RadiatedTrack posed(int track, std::span<const double> pose) const {
    Radiator radiator = posed_radiator(pose, options);
    radiator.rolloff = tracks[track].radiator.rolloff;
    return {radiator, tracks[track].curve};
  }
};

// Improves on `poses`, which has one for every track, and adds to the search's costs.
void search_fixed_poses(DirectivitySearch& search, std::vector<Pose>& poses,
                        const SearchWatcher& watcher);

// For each track, a pose near its fixed one for each of `stretches` equal parts of the sound.
std::vector<std::vector<Pose>> search_moving_poses(const DirectivitySearch& search,
                                                   const std::vector<Pose>& fixed, int stretches,
                                                   const SearchWatcher& watcher);

}  // namespace rotunda
