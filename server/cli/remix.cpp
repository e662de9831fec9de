#include "cli/remix.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cli/stage_progress.h"
#include "mix/rig.h"
#include "show/automix_directivity.h"
#include "show/automix_emitters.h"
#include "show/edit.h"

namespace rotunda {
namespace {

// Makes the changes and renders the result. Each track's new emitter gets a trim, in dB.
Remix hear_changes(const Multitrack& multitrack, std::span<const AutomixTrack> tracks,
                   std::span<const Change> changes, std::span<const double> trims) {
  const EditRules rules{.origin = EditRules::Origin::file, .folder = multitrack.folder};
  Value show = apply_edit(multitrack.show, changes, rules).show;
  for (std::size_t track = 0; track < trims.size(); ++track) {
    if (trims[track] == 0) continue;
    Value& source = show.edit("source").edit(std::to_string(tracks[track].source));
    const auto [name, node] = *panned_emitters(source)[0];
    source.edit("node").edit(name).edit("gain") =
        std::clamp(node["gain"].number() + trims[track], -96.0, 12.0);
  }
  return {show, audition(multitrack, show, StageProgress("Checking").watcher()), {}};
}

// A wide stereo source loses power as it is folded to one signal, and one that was far off gains
// some as it comes in. This finds what would undo that, in dB; nothing if no track needs it.
std::vector<double> trims_that_keep_power(const MeasuredMix& before, const MeasuredMix& after,
                                          std::span<const AutomixTrack> tracks) {
  std::vector<double> trims;
  for (std::size_t track = 0; track < tracks.size(); ++track) {
    const double now = total_energy(after.analysis.tracks[track]);
    const double was = total_energy(before.analysis.tracks[track]);
    if (tracks[track].start.pinned || now == 0 || was == 0) continue;
    const double lost = 10 * std::log10(was / now);
    if (std::abs(lost) < 0.25) continue;
    trims.resize(tracks.size());
    trims[track] = std::round(std::clamp(lost, -60.0, 6.0) * 10) / 10;
  }
  return trims;
}

}  // namespace

Remix remix_by_directivity(const Multitrack& multitrack, std::span<const AutomixTrack> tracks,
                           const MeasuredMix& before, const AutomixCommandOptions& options) {
  DirectivityOptions search =
      directivity_options(multitrack.show, tracks, options.seed, options.weight.value_or(1));
  search.moving = options.moving;
  const DirectivityResult result =
      optimise_directivity(before.analysis, search, StageProgress("Searching").watcher());
  const auto has_path = [](const auto& placement) { return placement && !placement->path.empty(); };
  if (options.moving && std::ranges::none_of(result.placements, has_path)) {
    fmt::print(stderr,
               "rotunda: warning: the tracks stay still, as the sound is under 4 s long or moving "
               "them gained nothing\n");
  }
  const std::vector<Change> changes =
      directivity_changes(multitrack.show, tracks, result, PlacedBy::moving_sources);
  Remix remix = hear_changes(multitrack, tracks, changes, {});
  const std::vector<double> trims = trims_that_keep_power(before, remix.heard, tracks);
  if (!trims.empty()) remix = hear_changes(multitrack, tracks, changes, trims);
  remix.costs = result.report.costs;
  return remix;
}

Remix remix_by_pans(const Multitrack& multitrack, std::span<const AutomixTrack> tracks,
                    const MeasuredMix& before, const AutomixOptions& options) {
  AutomixResult result =
      optimise_pans(before.analysis, options, StageProgress("Searching").watcher());
  std::vector<double> trims;
  const auto hear_result = [&] {
    return hear_changes(multitrack, tracks, automix_changes(multitrack.show, tracks, result),
                        trims);
  };
  Remix remix = hear_result();
  trims = trims_that_keep_power(before, remix.heard, tracks);
  if (!trims.empty()) remix = hear_result();

  // The search foretells the balance on two speakers only.
  const bool holds_balance = options.method == AutomixMethod::refine &&
                             main_speakers_of(multitrack.show["speaker"]).size() == 2;
  constexpr int most_corrections = 8;
  const auto lean_of = [](const Remix& heard) { return worst_lean(heard.heard.figures.balance); };
  Remix latest = remix;
  for (int count = 0; holds_balance && count < most_corrections; ++count) {
    if (lean_of(remix) <= 0.7 * balance_tolerance) break;
    AutomixResult corrected =
        correct_balance(before.analysis, options, result, latest.heard.figures.balance,
                        StageProgress("Balancing").watcher());
    if (corrected.curves == result.curves) break;
    result = std::move(corrected);
    latest = hear_result();
    if (lean_of(latest) < lean_of(remix)) remix = latest;
  }
  remix.costs = result.report.costs;
  return remix;
}

}  // namespace rotunda
