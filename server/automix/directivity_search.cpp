// One swarm over every track at once finds the lie of the land, but is slow to settle in so many
// dimensions. So each track then has a small swarm of its own in turn, while the others stay.

#include "automix/directivity_search.h"

#include <algorithm>

#include "automix/directivity_mix.h"

namespace rotunda {
namespace {

// A try takes time with the tracks, the outputs and the frames, so more of those get fewer of
// these.
int frames_to_score(const DirectivitySearch& search) {
  return std::clamp(8000 / (search.rig.outputs() * static_cast<int>(search.tracks.size())), 32,
                    128);
}

void place_all(DirectivityMix& mix, const DirectivitySearch& search, std::span<const Pose> poses) {
  for (int track = 0; track < std::ssize(poses); ++track) mix.place(track, search.tracks[track]);
  for (const int track : search.free) mix.place(track, search.posed(track, poses[track]));
}

// Passes on progress, but not the costs of a swarm that is only a small part of the search.
SearchWatcher watch_quietly(const SearchWatcher& whole, double part, double parts) {
  return [=](const SearchStep& step) { return !whole || whole({(part + step.done) / parts}); };
}

// The first start must be the track's present pose, so that it never gets worse.
SwarmResult settle_track(DirectivityMix& mix, const DirectivitySearch& search, int track,
                         const SwarmOptions& swarm, const SideEnergies& elsewhere,
                         const SearchWatcher& watcher) {
  const auto cost = [&](std::span<const double> pose) {
    mix.place(track, search.posed(track, pose));
    return mix.cost(elsewhere);
  };
  SwarmResult result = run_swarm(swarm, cost, watcher);
  mix.place(track, search.posed(track, result.best));
  return result;
}

void swarm_together(DirectivityMix& mix, DirectivitySearch& search, std::vector<Pose>& poses,
                    const SearchWatcher& watcher) {
  SwarmOptions swarm{.starts = {{}}, .particles = 20, .seed = search.options.seed};
  swarm.rounds = std::clamp(600 / (search.rig.outputs() * static_cast<int>(poses.size())), 1, 12);
  const std::vector<SwarmAxis> axes = pose_axes(search.options);
  for (const int track : search.free) {
    swarm.axes.insert(swarm.axes.end(), axes.begin(), axes.end());
    swarm.starts[0].insert(swarm.starts[0].end(), poses[track].begin(), poses[track].end());
  }
  const auto cost = [&](std::span<const double> place) {
    for (const int track : search.free) {
      poses[track].assign(place.begin(), place.begin() + pose_size);
      mix.place(track, search.posed(track, poses[track]));
      place = place.subspan(pose_size);
    }
    return mix.cost();
  };
  const SwarmResult result = run_swarm(swarm, cost, watcher);
  cost(result.best);
  search.costs = result.costs;
}

}  // namespace

void search_fixed_poses(DirectivitySearch& search, std::vector<Pose>& poses,
                        const SearchWatcher& watcher) {
  const MaskingModel model(search.analysis, frames_to_score(search));
  DirectivityMix mix(search.analysis, model, search.rig);
  place_all(mix, search, poses);
  constexpr double together = 0.2;  // of the time
  swarm_together(mix, search, poses, watch_part(watcher, 0, together));

  const SearchWatcher in_turn = watch_part(watcher, together, 1);
  const auto count = static_cast<int>(search.free.size());
  const int turns = count * std::clamp(36 / count, 1, 4);
  SwarmOptions swarm{.axes = pose_axes(search.options), .particles = 12, .rounds = 12};
  for (int turn = 0; turn < turns; ++turn) {
    const int track = search.free[turn % count];
    swarm.starts = {poses[track]};
    swarm.seed = search.options.seed + 1000003ULL * (turn + 1);
    const SwarmResult result =
        settle_track(mix, search, track, swarm, {}, watch_quietly(in_turn, turn, turns));
    poses[track] = result.best;
    search.costs.push_back(std::min(result.cost, search.costs.back()));
    report_step(in_turn, {(turn + 1.0) / turns, search.costs.back()});
  }
}

std::vector<std::vector<Pose>> search_moving_poses(const DirectivitySearch& search,
                                                   const std::vector<Pose>& fixed, int stretches,
                                                   const SearchWatcher& watcher) {
  const MaskingModel model(search.analysis, stretches * std::min(frames_to_score(search), 64));
  std::vector<DirectivityMix> mixes;
  for (int stretch = 0; stretch < stretches; ++stretch) {
    report_step(watcher, {0});
    place_all(mixes.emplace_back(search.analysis, model, search.rig, stretch, stretches), search,
              fixed);
  }
  std::vector<std::vector<Pose>> poses(fixed.size());
  const int turns = stretches * static_cast<int>(search.free.size());
  int turn = 0;
  for (DirectivityMix& mix : mixes) {
    SideEnergies elsewhere;
    for (const DirectivityMix& other : mixes) {
      if (&other != &mix) elsewhere.add(other.sides());
    }
    for (const int track : search.free) {
      const SwarmOptions swarm{.axes = pose_axes_near(fixed[track], search.options),
                               .starts = {fixed[track]},
                               .particles = 8,
                               .rounds = 8,
                               .seed = search.options.seed + 7000003ULL * (turn + 1)};
      const SearchWatcher part = watch_quietly(watcher, turn++, turns);
      poses[track].push_back(settle_track(mix, search, track, swarm, elsewhere, part).best);
    }
  }
  return poses;
}

}  // namespace rotunda
