#pragma once

#include "automix/optimise.h"

namespace rotunda {

// For each track, the share of its power that is on the left, in each band.
using LeftShares = std::vector<BarkValues>;

// What the searches for pan curves know of the tracks, and what they try to lower.
struct PanProblem {
  PanProblem(const Analysis& given, const AutomixOptions& options, int most_frames);

  int tracks() const { return model.tracks(); }

  const Analysis& analysis;
  MaskingModel model;
  std::vector<bool> movable;       // neither pinned nor silent
  std::vector<PanCurve> starts;    // each with `pan_curve_points`
  std::vector<BandSums> energies;  // over all frames
  // Entry [track][point][band] is how much of the band's energy that point of a curve steers.
  std::vector<std::array<BarkValues, pan_curve_points>> steering;
  Balance aim = {};
  // Well inside the tolerance, which leaves room for what the band energies do not show.
  double free_lean = 0.4 * balance_tolerance;
};

double hertz_of_point(int point);
int bark_band_at(double hertz);
float left_share_of(double pan);

LeftShares left_shares_of(const PanProblem& problem, std::span<const PanCurve> curves);
Masking foretell_masking(const PanProblem& problem, const LeftShares& shares);
Balance foretell_balance(const PanProblem& problem, const LeftShares& shares);
MixFigures foretell_figures(const PanProblem& problem, std::span<const PanCurve> curves);

// A search's cost is the sum of these two.
double masking_cost(const Masking& masking);
double balance_cost(const PanProblem& problem, const LeftShares& shares);

}  // namespace rotunda
