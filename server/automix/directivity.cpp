#include "automix/directivity.h"

#include <algorithm>

#include "automix/directivity_figures.h"
#include "automix/directivity_search.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

constexpr std::size_t most_listening_points = 32;  // that the search hears; the report hears all
// A stretch is long enough that a glide over half of it stays far inside the node's rate limits.
constexpr double shortest_stretch = 2;  // seconds
constexpr int most_stretches = 16;

void check_directivity_options(const DirectivityOptions& options) {
  if (options.speakers.size() < 2)
    throw Refusal("", "directivity needs a rig of at least two main speakers");
  if (std::isnan(options.weight) || options.weight < 0 || options.weight > 1)
    throw Refusal("", "the weight of directivity must be from 0 to 1");
}

// The panning filters that a weight under 1 blends in.
void add_pan_curves(DirectivitySearch& search, const SearchWatcher& watcher) {
  AutomixOptions panning{.seed = search.options.seed};
  for (const auto& [pinned, track] : search.options.starts) {
    const double side = track.radiator.position.x / search.options.radius;
    panning.starts.push_back({pinned, pinned ? std::clamp(2 * side, -1.0, 1.0) : 0});
  }
  // Its costs are of another search, and would put a step in this one's.
  const auto quiet = [&](const SearchStep& step) { return !watcher || watcher({step.done}); };
  const AutomixResult result = optimise_pans(search.analysis, panning, quiet);
  for (const int track : search.free) search.tracks[track].curve = result.curves[track];
}

double seconds_analysed(const Analysis& analysis) {
  if (analysis.tracks.empty()) return 0;
  return static_cast<double>(analysis.tracks[0].frames.size()) * analysis_hop / analysis.rate;
}

}  // namespace

DirectivityResult optimise_directivity(const Analysis& analysis, const DirectivityOptions& options,
                                       const SearchWatcher& watcher) {
  check_directivity_options(options);
  const MaskingModel model(analysis, 1024);
  const DirectivityRig whole_rig(options.speakers, options.speakers.size());
  DirectivitySearch search{analysis, options, {options.speakers, most_listening_points}, {}};
  DirectivityResult result{.report = {.similarity = analysis.similarity, .mono = model.mono()}};
  MixReport& report = result.report;
  std::vector<DirectivityPlacement> placed;
  for (int track = 0; track < model.tracks(); ++track) {
    const DirectivityStart start =
        track < std::ssize(options.starts)
            ? options.starts[track]
            : DirectivityStart{.track = {point_radiator({0, options.radius, 0})}};
    const bool is_free = !start.pinned && !model.silent(track);
    if (is_free) search.free.push_back(track);
    search.tracks.push_back({start.track.radiator, is_free ? PanCurve{} : start.track.curve});
    placed.push_back({start.track});
    report.silent.push_back(model.silent(track));
  }
  report.before = report.after = foretell_radiated(analysis, model, whole_rig, placed);
  result.placements.resize(placed.size());
  if (search.free.empty()) return result;

  const double seconds = seconds_analysed(analysis);
  const int stretches =
      options.moving ? std::min(static_cast<int>(seconds / shortest_stretch), most_stretches) : 1;
  const double panned = options.weight < 1 ? 0.25 : 0;  // of the progress
  const double fixed = stretches > 1 ? 0.55 : 1;
  if (options.weight < 1) add_pan_curves(search, watch_part(watcher, 0, panned));
  std::vector<Pose> poses = first_poses(analysis, report.mono, options);
  search_fixed_poses(search, poses, watch_part(watcher, panned, fixed));
  for (const int track : search.free) {
    placed[track] = {search.posed(track, poses[track])};
  }
  report.after = foretell_radiated(analysis, model, whole_rig, placed);
  report.costs = search.costs;

  if (stretches > 1) {
    const auto courses =
        search_moving_poses(search, poses, stretches, watch_part(watcher, fixed, 0.95));
    std::vector<DirectivityPlacement> moving = placed;
    for (const int track : search.free) {
      for (const Pose& pose : path_through(courses[track])) {
        moving[track].path.push_back(search.posed(track, pose).radiator);
      }
      moving[track].seconds = seconds;
    }
    // The search does not hear the glides, which can cost more than moving gains.
    const MixFigures figures =
        foretell_radiated(analysis, model, whole_rig, moving, watch_part(watcher, 0.95, 1));
    if (figures.masking.total < report.after.masking.total) {
      placed = moving;
      report.after = figures;
    }
  }
  for (const int track : search.free) result.placements[track] = placed[track];
  report_step(watcher, {1});
  return result;
}

}  // namespace rotunda
