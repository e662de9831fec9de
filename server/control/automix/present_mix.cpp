#include "control/automix/present_mix.h"

#include <algorithm>
#include <cmath>

namespace rotunda {
namespace {

// Short, so that a change such as the A/B switch soon shows.
constexpr std::size_t output_passages = 3;

void measure_output(std::span<const std::shared_ptr<const Passage>> passages, double rate,
                    MixFigures& figures) {
  std::vector<double> left(analysis_bins);
  std::vector<double> right(analysis_bins);
  PanningSpectrum& panning = figures.panning;
  const auto count = static_cast<double>(passages.size());
  for (const auto& passage : passages) {
    for (int bin = 0; bin < analysis_bins; ++bin) {
      left[bin] += passage->sides.tracks[0].spectrum[bin];
      right[bin] += passage->sides.tracks[1].spectrum[bin];
    }
    const PanningSpectrum& part = passage->panning;
    for (int band = 0; band < bark_bands; ++band) {
      panning.mean[band] += part.mean[band] / count;
      panning.width[band] = std::hypot(panning.width[band], part.width[band] / std::sqrt(count));
    }
    panning.rms = std::hypot(panning.rms, part.rms / std::sqrt(count));
  }
  figures.balance = measure_balance(left, right, rate);
}

}  // namespace

OutputShares present_shares(const Engine& engine, int source) {
  constexpr int points_in_a_band = 3;
  constexpr double top = 16000;  // Hz; there is little energy above
  std::vector<double> hertz;
  for (int band = 0; band < bark_bands; ++band) {
    const double upper = band + 1 < bark_bands ? bark_lower_edges[band + 1] : top;
    for (int point = 0; point < points_in_a_band; ++point)
      hertz.push_back(std::lerp(bark_lower_edges[band], upper, (point + 0.5) / points_in_a_band));
  }
  const auto powers = engine.output_powers(source, hertz);
  OutputShares shares(std::max(1, engine.output_count()));
  for (std::size_t point = 0; point < powers.size(); ++point) {
    for (std::size_t output = 0; output < powers[point].size(); ++output)
      shares[output][point / points_in_a_band] += powers[point][output] / points_in_a_band;
  }
  return shares;
}

MixReport measure_present_mix(const Passages& passages, std::span<const WeightedSource> sources,
                              std::span<const OutputShares> shares, double rate) {
  MixReport report;
  measure_output(std::span(passages).last(std::min(passages.size(), output_passages)), rate,
                 report.after);
  if (sources.empty()) return report;
  Analysis analysis = join_passages(passages, sources, rate);
  // The model's work is frames times tracks times outputs, so a large show gets fewer frames.
  constexpr std::size_t most_work = 1 << 18;
  const auto frames =
      std::clamp<std::size_t>(most_work / shares.size() / shares[0].size(), 16, 256);
  const MaskingModel model(analysis, static_cast<int>(frames));
  for (int track = 0; track < model.tracks(); ++track) report.silent.push_back(model.silent(track));
  report.similarity = std::move(analysis.similarity);
  report.mono = model.mono();
  report.after.masking = model.masking(shares);
  return report;
}

}  // namespace rotunda
