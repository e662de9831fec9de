#include "automix/lobes.h"

#include "automix/pairing.h"
#include "automix/pan_curve.h"
#include "automix/swarm.h"

namespace rotunda {
namespace {

struct Lobes {
  std::vector<int> tracks;              // those that move
  std::vector<BarkValues> masked;       // of every track, smoothed across bands
  std::vector<double> paired_settings;  // a phase for each that moves, then the cycles
};

// With `all_move`, even a track that is unlike all others gets a phase.
Lobes pair_up(const PanProblem& problem, bool all_move) {
  std::vector<PairedTrack> paired(problem.tracks());
  // Live, a track moves once it has been like another for a moment. Over a whole piece such moments
  // are diluted, so less similarity is asked for here.
  constexpr double dilution = 10;
  pair_tracks(
      paired,
      [&](int one, int other) { return dilution * problem.analysis.similarity[one][other]; },
      [&](int track) { return !problem.movable[track]; });
  Lobes lobes{{}, problem.model.mono_bands(), {}};
  for (int track = 0; track < problem.tracks(); ++track) {
    const BarkValues rough = lobes.masked[track];
    for (int band = 1; band + 1 < bark_bands; ++band) {
      lobes.masked[track][band] = (rough[band - 1] + 2 * rough[band] + rough[band + 1]) / 4;
    }
    if (all_move ? !problem.movable[track] : !paired[track].moves) continue;
    lobes.tracks.push_back(track);
    lobes.paired_settings.push_back(paired[track].phase);
  }
  lobes.paired_settings.push_back(usual_pan_cycles);
  return lobes;
}

std::vector<PanCurve> draw_lobes(const PanProblem& problem, const Lobes& lobes,
                                 std::span<const double> settings) {
  std::vector<PanCurve> curves = problem.starts;
  for (int track = 0; track < problem.tracks(); ++track) {
    if (problem.movable[track]) curves[track].assign(pan_curve_points, 0);
  }
  for (int point = 0; point < pan_curve_points; ++point) {
    const double hertz = hertz_of_point(point);
    for (std::size_t index = 0; index < lobes.tracks.size(); ++index) {
      const int track = lobes.tracks[index];
      curves[track][point] = static_cast<float>(unmasking_pan(
          hertz, lobes.masked[track][bark_band_at(hertz)], settings[index], settings.back()));
    }
  }
  return curves;
}

}  // namespace

std::vector<PanCurve> paired_curves(const PanProblem& problem) {
  const Lobes lobes = pair_up(problem, false);
  return draw_lobes(problem, lobes, lobes.paired_settings);
}

std::vector<PanCurve> swarmed_curves(const PanProblem& problem, std::uint64_t seed,
                                     const SearchWatcher& watcher) {
  const Lobes lobes = pair_up(problem, problem.model.mono().total > 0);
  SwarmOptions options{.starts = {lobes.paired_settings}, .seed = seed};
  options.axes.assign(lobes.tracks.size(), {0, 2 * std::numbers::pi, true});
  options.axes.push_back({2.4, 3.6});
  const auto cost = [&](std::span<const double> settings) {
    const LeftShares shares = left_shares_of(problem, draw_lobes(problem, lobes, settings));
    return masking_cost(foretell_masking(problem, shares)) + balance_cost(problem, shares);
  };
  return draw_lobes(problem, lobes, run_swarm(options, cost, watcher).best);
}

}  // namespace rotunda
