#include "automix/pan_problem.h"

#include <algorithm>
#include <numeric>

#include "automix/pan_curve.h"

namespace rotunda {
namespace {

// A curve is joined by straight lines, and a `scatter` smooths its gains over five bins.
std::array<BarkValues, pan_curve_points> steering_of(const Energies& track, double rate) {
  constexpr std::array smoothing{1 / 16.0, 4 / 16.0, 6 / 16.0, 4 / 16.0, 1 / 16.0};
  const auto edges = bark_bin_edges(rate);
  const BandSums energies = sum_into_bands(track.spectrum, rate);
  std::array<BarkValues, pan_curve_points> steering = {};
  for (int band = 0; band < bark_bands; ++band) {
    if (edges[band] == edges[band + 1]) steering[0][band] = 1;
    for (int bin = edges[band]; bin < edges[band + 1]; ++bin) {
      const double weight = energies[band] > 0 ? track.spectrum[bin] / energies[band]
                                               : 1.0 / (edges[band + 1] - edges[band]);
      for (int tap = 0; tap < std::ssize(smoothing); ++tap) {
        const double hertz = std::max(bin + tap - 2, 0) * rate / analysis_size;
        const double place = std::min(pan_axis_share(hertz), 1.0) * (pan_curve_points - 1);
        const int below = std::min(static_cast<int>(place), pan_curve_points - 2);
        steering[below][band] += static_cast<float>(weight * smoothing[tap] * (below + 1 - place));
        steering[below + 1][band] += static_cast<float>(weight * smoothing[tap] * (place - below));
      }
    }
  }
  return steering;
}

PanCurve curve_of_start(const TrackStart& start) {
  PanCurve curve(pan_curve_points, static_cast<float>(start.pan));
  for (int point = 0; point < pan_curve_points && !start.curve.empty(); ++point) {
    curve[point] = pan_at_share(start.curve, point / (pan_curve_points - 1.0));
  }
  return curve;
}

// Each band of each frame stands in for its bins, with the tracks adding as powers.
PanningSpectrum foretell_panning(const MaskingModel& model, const LeftShares& shares, double rate) {
  const auto edges = bark_bin_edges(rate);
  PanningMeter meter(rate);
  std::vector<float> left(analysis_bins);
  std::vector<float> right(analysis_bins);
  for (int frame = 0; frame < model.frames(); ++frame) {
    for (int band = 0; band < bark_bands; ++band) {
      float on_left = 0;
      float on_right = 0;
      for (int track = 0; track < model.tracks(); ++track) {
        on_left += model.energy(track, band)[frame] * shares[track][band];
        on_right += model.energy(track, band)[frame] * (1 - shares[track][band]);
      }
      const auto bins = static_cast<float>(edges[band + 1] - edges[band]);
      for (int bin = edges[band]; bin < edges[band + 1]; ++bin) {
        left[bin] = std::sqrt(on_left / bins);
        right[bin] = std::sqrt(on_right / bins);
      }
    }
    meter.add(left, right);
  }
  return meter.spectrum();
}

}  // namespace

PanProblem::PanProblem(const Analysis& given, const AutomixOptions& options, int most_frames)
    : analysis(given), model(given, most_frames) {
  for (std::size_t track = 0; track < given.tracks.size(); ++track) {
    const TrackStart start = track < options.starts.size() ? options.starts[track] : TrackStart();
    movable.push_back(!start.pinned && total_energy(given.tracks[track]) > 0);
    starts.push_back(curve_of_start(start));
    energies.push_back(sum_into_bands(given.tracks[track].spectrum, given.rate));
    steering.push_back(steering_of(given.tracks[track], given.rate));
  }
}

double hertz_of_point(int point) { return pan_axis_hertz(point / (pan_curve_points - 1.0)); }

int bark_band_at(double hertz) {
  return static_cast<int>(std::ranges::upper_bound(bark_lower_edges, hertz) -
                          bark_lower_edges.begin()) -
         1;
}

// Never quite 0 or 1, so that a ratio of shares always has a value.
float left_share_of(double pan) {
  return static_cast<float>(std::clamp(std::pow(std::cos(pan_angle(pan)), 2), 1e-4, 1 - 1e-4));
}

LeftShares left_shares_of(const PanProblem& problem, std::span<const PanCurve> curves) {
  LeftShares shares(curves.size());
  for (std::size_t track = 0; track < curves.size(); ++track) {
    for (int point = 0; point < pan_curve_points; ++point) {
      const float share = left_share_of(curves[track][point]);
      for (int band = 0; band < bark_bands; ++band) {
        shares[track][band] += share * problem.steering[track][point][band];
      }
    }
  }
  return shares;
}

Masking foretell_masking(const PanProblem& problem, const LeftShares& shares) {
  std::vector<OutputShares> both;
  for (const BarkValues& left : shares) {
    for (float& right : both.emplace_back(2, left)[1]) right = 1 - right;
  }
  return problem.model.masking(both);
}

Balance foretell_balance(const PanProblem& problem, const LeftShares& shares) {
  BandSums left = {};
  BandSums right = {};
  for (std::size_t track = 0; track < shares.size(); ++track) {
    for (int band = 0; band < bark_bands; ++band) {
      left[band] += problem.energies[track][band] * shares[track][band];
      right[band] += problem.energies[track][band] * (1 - shares[track][band]);
    }
  }
  return balance_of_bands(left, right);
}

MixFigures foretell_figures(const PanProblem& problem, std::span<const PanCurve> curves) {
  const LeftShares shares = left_shares_of(problem, curves);
  return {foretell_masking(problem, shares), foretell_balance(problem, shares),
          foretell_panning(problem.model, shares, problem.analysis.rate)};
}

// The total counts cells, so by itself it would give up a sparse track for a dense one. The tracks'
// own figures and the largest difference between them speak for that track.
double masking_cost(const Masking& masking) {
  const double of_tracks =
      std::reduce(masking.tracks.begin(), masking.tracks.end()) + masking.range / 2;
  return (masking.total + of_tracks / std::max(1.0, static_cast<double>(masking.tracks.size()))) /
         2;
}

double balance_cost(const PanProblem& problem, const LeftShares& shares) {
  const auto excess = [&problem](double found, double aim) {
    return std::max(0.0, std::abs(found - aim) - problem.free_lean);
  };
  const Balance balance = foretell_balance(problem, shares);
  double cost = excess(balance.overall, problem.aim.overall);
  for (std::size_t part = 0; part < balance.bands.size(); ++part) {
    cost += excess(balance.bands[part], problem.aim.bands[part]);
  }
  return cost;
}

}  // namespace rotunda
