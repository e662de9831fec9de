#include "automix/band_pans.h"

#include <algorithm>

#include "automix/pan_curve.h"

namespace rotunda {
namespace {

// The line up to a point starts at the point before, and must not start below 200 Hz.
int step_of_point(int point) {
  const int before = bark_band_at(hertz_of_point(std::max(point - 1, 0)));
  return pan_limit(before) == 0 ? before : bark_band_at(hertz_of_point(point));
}

}  // namespace

float pan_limit(int band) {
  if (bark_lower_edges[band] < 200) return 0;
  return bark_lower_edges[band] < 2000 ? 0.7F : 0.9F;
}

BarkValues steps_of_curve(const PanCurve& curve) {
  BarkValues steps = {};
  for (int band = 0; band < bark_bands; ++band) {
    const double top = band + 1 < bark_bands ? bark_lower_edges[band + 1] : pan_axis_top;
    const float pan = pan_at_share(curve, pan_axis_share((bark_lower_edges[band] + top) / 2));
    steps[band] = std::clamp(pan, -pan_limit(band), pan_limit(band));
  }
  return steps;
}

PanCurve curve_of_steps(const BarkValues& steps) {
  PanCurve curve(pan_curve_points);
  for (int point = 0; point < pan_curve_points; ++point) curve[point] = steps[step_of_point(point)];
  return curve;
}

StepSteering::StepSteering(const PanProblem& problem, int track) {
  for (int point = 0; point < pan_curve_points; ++point) {
    BarkValues& weights = weights_[step_of_point(point)];
    std::ranges::transform(weights, problem.steering[track][point], weights.begin(), std::plus());
  }
}

BarkValues StepSteering::left_shares(const BarkValues& steps) const {
  BarkValues shares = {};
  for (int step = 0; step < bark_bands; ++step) {
    const float share = left_share_of(steps[step]);
    for (int band = 0; band < bark_bands; ++band) shares[band] += share * weights_[step][band];
  }
  return shares;
}

}  // namespace rotunda
