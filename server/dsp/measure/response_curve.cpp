#include "dsp/measure/response_curve.h"

namespace rotunda {

int point_count(double rate) { return point_nearest(std::min(16000.0, 0.36 * rate)) + 1; }

double curve_hertz(double point) {
  return first_point_hertz * std::exp2(point / points_per_octave);
}

int point_nearest(double hertz) {
  return static_cast<int>(std::lround(points_per_octave * std::log2(hertz / first_point_hertz)));
}

PointSpan narrowed(PointSpan span, double lowest, double highest) {
  const PointSpan part{std::max(span.first, point_nearest(lowest)),
                       std::min(span.last, point_nearest(highest))};
  return part.octaves() < 0.5 ? span : part;
}

DecibelCurve decibels_of(const ComplexCurve& curve) {
  DecibelCurve decibels;
  for (const auto& value : curve) decibels.push_back(10 * std::log10(std::norm(value) + 1e-20));
  return decibels;
}

DecibelCurve smoothed(const DecibelCurve& curve, double octaves) {
  const auto width = static_cast<int>(std::lround(octaves * points_per_octave));
  const auto count = static_cast<int>(curve.size());
  DecibelCurve smooth(count);
  for (int point = 0; point < count; ++point) {
    // Narrower at the ends, so that a slope stays where it is.
    const int reach = std::min({width, point + 1, count - point});
    for (int step = 1 - reach; step < reach; ++step)
      smooth[point] += curve[point + step] * (reach - std::abs(step)) / (reach * reach);
  }
  return smooth;
}

double median_of(std::vector<double> values) {
  if (values.empty()) return 0;
  std::ranges::sort(values);
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

double median_within(const DecibelCurve& curve, PointSpan span) {
  return median_of({curve.begin() + span.first, curve.begin() + span.last + 1});
}

}  // namespace rotunda
