#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "cli/audition.h"
#include "cli/mix_tables.h"
#include "cli/stage_progress.h"
#include "protocol/json.h"
#include "show/edit.h"

namespace rotunda {
namespace {

// The azimuths at which `vbap` on `stereo` gives pans evenly spaced from hard left to hard right.
Value with_even_pans(const Value& show) {
  constexpr double pi = std::numbers::pi;
  const std::vector<AutomixTrack> tracks = automix_tracks(show);
  const auto gaps = static_cast<double>(tracks.size() - 1);
  std::vector<Change> changes;
  for (std::size_t index = 0; index < tracks.size() && gaps > 0; ++index) {
    const double leftward = 1 - 2 * static_cast<double>(index) / gaps;
    const double azimuth = std::atan(std::tan(leftward * pi / 4) / std::numbers::sqrt3) * 180 / pi;
    changes.push_back({fmt::format("/source/{}/azimuth", tracks[index].source), azimuth});
  }
  return apply_edit(show, changes, {.origin = EditRules::Origin::file}).show;
}

Value analysis_to_json(const MeasuredMix& mix, std::span<const AutomixTrack> tracks) {
  MixReport report{.similarity = mix.analysis.similarity, .mono = mix.mono};
  for (const Energies& track : mix.analysis.tracks)
    report.silent.push_back(total_energy(track) == 0);
  Value json = report_to_json(report, tracks);
  for (const char* key : {"before", "after", "costs"}) json.erase(key);
  json.edit("placed") = figures_to_json(mix.figures, mix.mono);
  return json;
}

}  // namespace

void analyze(const AnalyzeOptions& options) {
  if (options.even_pans && !std::filesystem::is_directory(options.input.show)) {
    throw WrongCall("--even-pans goes with a folder of stems");
  }
  const Multitrack multitrack = open_multitrack(options.input);
  const Value show = options.even_pans ? with_even_pans(multitrack.show) : multitrack.show;
  const MeasuredMix mix = audition(multitrack, show, StageProgress("Listening").watcher());
  if (options.format == "json") {
    fmt::print("{}\n", to_json(analysis_to_json(mix, automix_tracks(show))));
  } else {
    print_analysis(mix, automix_tracks(show));
  }
}

}  // namespace rotunda
