#include "automix/directivity_figures.h"

#include <algorithm>
#include <numeric>

#include "automix/directivity_mix.h"
#include "automix/scoring.h"

namespace rotunda {
namespace {

// The panning meter takes bins, so each band's energy is shared evenly among its own.
void meter_sides(PanningMeter& meter, const SideEnergies& sides, double rate) {
  const auto edges = bark_bin_edges(rate);
  std::vector<float> left(analysis_bins);
  std::vector<float> right(analysis_bins);
  for (int band = 0; band < bark_bands; ++band) {
    const int bins = edges[band + 1] - edges[band];
    if (bins <= 0) continue;
    std::fill_n(&left[edges[band]], bins, static_cast<float>(std::sqrt(sides.left[band] / bins)));
    std::fill_n(&right[edges[band]], bins, static_cast<float>(std::sqrt(sides.right[band] / bins)));
  }
  meter.add(left, right);
}

double cells_between(const MaskingModel& model, int track, double from, double to) {
  const long first = std::lround(from * model.sounding_frames());
  const long end = std::lround(to * model.sounding_frames());
  double cells = 0;
  for (int band = 0; band < bark_bands; ++band) {
    cells =
        std::accumulate(model.counts(track, band) + first, model.counts(track, band) + end, cells);
  }
  return cells;
}

}  // namespace

MixFigures foretell_radiated(const Analysis& analysis, const MaskingModel& model,
                             const DirectivityRig& rig,
                             std::span<const DirectivityPlacement> tracks,
                             const SearchWatcher& watcher) {
  MixFigures figures;
  if (tracks.empty()) return figures;
  std::size_t entries = 1;
  for (const DirectivityPlacement& track : tracks) entries = std::max(entries, track.path.size());
  const auto steps = static_cast<double>(std::max<std::size_t>(entries - 1, 1));
  const auto frames = static_cast<double>(analysis.tracks[0].frames.size());
  std::vector<double> scores(tracks.size());
  std::vector<double> cells(tracks.size());
  SideEnergies whole;
  PanningMeter meter(analysis.rate);
  // Each entry of the paths stands for the sound that is nearest to it.
  for (std::size_t entry = 0; entry < entries; ++entry) {
    const double from = std::max(0.0, (static_cast<double>(entry) - 0.5) / steps);
    const double to = entry + 1 == entries ? 1 : (static_cast<double>(entry) + 0.5) / steps;
    report_step(watcher, {from});
    std::vector<OutputShares> shares;
    std::vector<BarkValues> left_shares;
    for (const auto& [track, path, seconds] : tracks) {
      shares.push_back(rig.shares({path.empty() ? track.radiator : path[entry], track.curve}));
      left_shares.push_back(rig.left_shares(shares.back()));
    }
    const Masking masking = model.masking(shares, from, to);
    for (int track = 0; track < model.tracks(); ++track) {
      const double counted = cells_between(model, track, from, to);
      scores[track] += masking.tracks[track] * counted;
      cells[track] += counted;
    }
    const auto end = static_cast<std::size_t>(to * frames);
    for (auto frame = static_cast<std::size_t>(from * frames); frame < end; ++frame) {
      SideEnergies sides;
      for (std::size_t track = 0; track < tracks.size(); ++track) {
        sides.add(analysis.tracks[track].frames[frame], left_shares[track]);
      }
      meter_sides(meter, sides, analysis.rate);
      whole.add(sides);
    }
  }
  figures.masking = summarise_masking(scores, cells);
  figures.balance = whole.balance();
  figures.panning = meter.spectrum();
  return figures;
}

}  // namespace rotunda
