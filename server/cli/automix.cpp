#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cli/mix_tables.h"
#include "cli/offline.h"
#include "cli/remix.h"
#include "cli/short_show.h"
#include "cli/stage_progress.h"
#include "formats/atomic_file.h"
#include "protocol/json.h"
#include "protocol/text.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

// Before the work, so that none is wasted. The show itself may be written over.
void check_automix_output(const std::filesystem::path& output, const Multitrack& multitrack) {
  namespace fs = std::filesystem;
  if (fs::is_directory(output)) throw Refusal(file_place(output), "is a folder");
  if (!fs::is_directory(folder_of(output)))
    throw Refusal(file_place(output), "its folder does not exist");
  KnownFiles inputs = files_of_show(multitrack.show, multitrack.folder);
  inputs.insert(multitrack.folder / multitrack.layout);
  for (const fs::path& input : inputs) {
    std::error_code missing;
    if (fs::equivalent(input, output, missing)) {
      throw Refusal(file_place(output), "is read by this show; choose another output");
    }
  }
}

std::vector<AutomixTrack> tracks_with_pins(const Value& show, std::span<const std::string> pins) {
  std::vector<AutomixTrack> tracks = automix_tracks(show);
  for (const std::string& pin : pins) {
    bool found = false;
    for (AutomixTrack& track : tracks) {
      if (pin != track.name && pin != std::to_string(track.source)) continue;
      found = track.start.pinned = true;
    }
    if (!found) throw WrongCall("--pin: no source has the number or name " + quote(pin));
  }
  return tracks;
}

void warn_of_remix(const Remix& remix, const MeasuredMix& before,
                   std::span<const AutomixTrack> tracks, AutomixMethod method) {
  bool one_stays = false;
  for (std::size_t track = 0; track < tracks.size(); ++track) {
    const double was = total_energy(before.analysis.tracks[track]);
    if (was == 0) continue;
    one_stays = one_stays || tracks[track].start.pinned;
    const double change = 10 * std::log10(total_energy(remix.heard.analysis.tracks[track]) / was);
    if (std::abs(change) <= 0.5) continue;
    fmt::print(stderr,
               "rotunda: warning: source {} changed by {:.1f} dB; pin it to keep it as it was\n",
               tracks[track].source, change);
  }
  const Value& controls = remix.show["automix"];
  if (controls["compare"].boolean() || controls["amount"].number() < 1) {
    fmt::print(stderr,
               "rotunda: warning: /automix/amount or /automix/compare holds the result back\n");
  }
  const bool seeks_balance =
      method == AutomixMethod::refine || method == AutomixMethod::directivity;
  if (seeks_balance && !is_balanced(remix.heard.figures.balance)) {
    fmt::print(stderr, "rotunda: warning: the balance is not within 0.45 to 0.55\n");
  }
  if (one_stays && show_latency(remix.show) > 0 &&
      !remix.show["master"]["match_latency"].boolean()) {
    fmt::print(stderr,
               "rotunda: warning: live, pinned sources may sound early; /master/match_latency "
               "lines them up\n");
  }
}

}  // namespace

void automix(const AutomixCommandOptions& options) {
  if ((options.weight || options.moving) && options.method != "directivity") {
    throw WrongCall("--weight and --moving go with --method directivity");
  }
  const Multitrack multitrack = open_multitrack(options.input);
  check_automix_output(options.output, multitrack);
  const std::vector<AutomixTrack> tracks = tracks_with_pins(multitrack.show, options.pins);
  const auto method = static_cast<AutomixMethod>(
      std::ranges::find(automix_method_names, options.method) - automix_method_names.begin());
  const MeasuredMix before =
      audition(multitrack, multitrack.show, StageProgress("Listening").watcher());
  const Remix remix = method == AutomixMethod::directivity
                          ? remix_by_directivity(multitrack, tracks, before, options)
                          : remix_by_pans(multitrack, tracks, before,
                                          automix_options(tracks, method, options.seed));

  const std::filesystem::path folder = folder_of(options.output);
  write_file_atomically(options.output,
                        show_to_short_text(move_show(remix.show, multitrack.folder, folder), folder,
                                           multitrack.layout));
  MixReport report{before.analysis.similarity, {},         before.mono, before.figures,
                   remix.heard.figures,        remix.costs};
  for (const Energies& track : before.analysis.tracks)
    report.silent.push_back(total_energy(track) == 0);
  if (options.format == "json") {
    fmt::print("{}\n", to_json(report_to_json(report, tracks)));
  } else {
    print_comparison(report, tracks);
  }
  warn_of_remix(remix, before, tracks, method);
}

}  // namespace rotunda
