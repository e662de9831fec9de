#include "cli/automix_pans.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cli/stage_progress.h"
#include "mix/rig.h"
#include "show/edit.h"

namespace rotunda {
namespace {

// Each track's `scatter` gets a trim, in dB, on top of the gain that it would have had.
Remix hear_curves(const Multitrack& multitrack, std::span<const AutomixTrack> tracks,
                  const AutomixResult& result, std::span<const double> trims) {
  std::vector<Change> changes = automix_changes(multitrack.show, tracks, result);
  for (Change& change : changes) {
    for (std::size_t track = 0; track < tracks.size(); ++track) {
      if (!change.address.starts_with(fmt::format("/source/{}/node/", tracks[track].source)))
        continue;
      const double gain = change.value["gain"].number() + trims[track];
      change.value.edit("gain") = std::clamp(gain, -96.0, 12.0);
    }
  }
  const Value show = apply_edit(multitrack.show, changes,
                                {.origin = EditRules::Origin::file, .folder = multitrack.folder})
                         .show;
  return {show, audition(multitrack, show, StageProgress("Checking").watcher()),
          result.report.costs};
}

// A wide stereo source loses power as it is folded to one signal. This finds how much, in dB.
std::vector<double> trims_that_keep_power(const MeasuredMix& before, const MeasuredMix& after,
                                          const AutomixResult& result) {
  std::vector<double> trims(result.curves.size());
  for (std::size_t track = 0; track < trims.size(); ++track) {
    const double now = total_energy(after.analysis.tracks[track]);
    if (result.curves[track].empty() || now == 0) continue;
    const double lost = 10 * std::log10(total_energy(before.analysis.tracks[track]) / now);
    if (std::abs(lost) > 0.25) trims[track] = std::round(std::clamp(lost, -6.0, 6.0) * 10) / 10;
  }
  return trims;
}

}  // namespace

Remix remix_by_pans(const Multitrack& multitrack, std::span<const AutomixTrack> tracks,
                    const MeasuredMix& before, const AutomixOptions& options) {
  AutomixResult result =
      optimise_pans(before.analysis, options, StageProgress("Searching").watcher());
  const std::vector<double> no_trims(tracks.size());
  Remix remix = hear_curves(multitrack, tracks, result, no_trims);
  const std::vector<double> trims = trims_that_keep_power(before, remix.heard, result);
  if (trims != no_trims) remix = hear_curves(multitrack, tracks, result, trims);

  // The search foretells the balance on two speakers only.
  const bool holds_balance = options.method == AutomixMethod::refine &&
                             main_speakers_of(multitrack.show["speaker"]).size() == 2;
  constexpr int most_corrections = 4;
  const auto lean_of = [](const Remix& heard) { return worst_lean(heard.heard.figures.balance); };
  Remix latest = remix;
  for (int count = 0; holds_balance && count < most_corrections; ++count) {
    if (lean_of(remix) <= 0.7 * balance_tolerance) break;
    AutomixResult corrected =
        correct_balance(before.analysis, options, result, latest.heard.figures.balance,
                        StageProgress("Balancing").watcher());
    if (corrected.curves == result.curves) break;
    result = std::move(corrected);
    latest = hear_curves(multitrack, tracks, result, trims);
    if (lean_of(latest) < lean_of(remix)) remix = latest;
  }
  return remix;
}

}  // namespace rotunda
