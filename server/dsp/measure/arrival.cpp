#include "dsp/measure/arrival.h"

namespace rotunda {
namespace {

// Bode's relation: the phase is a weighted mean of the magnitude's slope. Beyond `clear`, the
// response is taken to go on falling as it does at the edge.
double minimum_phase(const DecibelCurve& decibels, PointSpan clear, int point) {
  constexpr int beyond = 8 * points_per_octave;
  static const std::vector<double> weights = [] {  // by distance in points, from a half
    std::vector<double> each(20 * points_per_octave);
    for (int index = 0; index < std::ssize(each); ++index) {
      const double distance = (index + 0.5) * std::numbers::ln2 / points_per_octave;
      each[index] = -std::log(std::tanh(distance / 2)) * std::numbers::ln10 / 20 / std::numbers::pi;
    }
    return each;
  }();
  const int edge = std::min(points_per_octave / 2, clear.last - clear.first);
  const double below = std::max(0.0, decibels[clear.first + edge] - decibels[clear.first]) / edge;
  const double above = std::min(0.0, decibels[clear.last] - decibels[clear.last - edge]) / edge;
  double phase = 0;
  for (int from = clear.first - beyond; from < clear.last + beyond; ++from) {
    const double rise = from < clear.first   ? below
                        : from >= clear.last ? above
                                             : decibels[from + 1] - decibels[from];
    phase += rise * weights[from >= point ? from - point : point - from - 1];
  }
  return phase;
}

struct DelayMatch {
  double seconds = 0;
  double score = -1e300;
};

// The delay within `reach` seconds that best explains the phases, weighted by hertz ^ `tilt`.
DelayMatch match_delay(const std::vector<double>& phases, PointSpan span, double reach, double tilt,
                       double sign) {
  std::vector<std::pair<double, double>> speeds_and_weights;
  for (int point = span.first; point <= span.last; ++point) {
    const double hertz = curve_hertz(point);
    speeds_and_weights.emplace_back(2 * std::numbers::pi * hertz, sign * std::pow(hertz, tilt));
  }
  DelayMatch best;
  double step = 1 / (8 * curve_hertz(span.last));
  auto steps = static_cast<int>(reach / step);
  while (step > 1e-8) {
    const double middle = best.seconds;
    for (int index = -steps; index <= steps; ++index) {
      DelayMatch match{middle + index * step, 0};
      for (int point = span.first; point <= span.last; ++point) {
        const auto [speed, weight] = speeds_and_weights[point - span.first];
        match.score += weight * std::cos(phases[point] + speed * match.seconds);
      }
      if (match.score > best.score) best = match;
    }
    step /= 4;
    steps = 4;
  }
  return best;
}

}  // namespace

Arrival find_arrival(const ComplexCurve& spectrum, PointSpan clear, bool is_sub) {
  const DecibelCurve decibels = decibels_of(spectrum);
  std::vector<double> excess(spectrum.size());
  for (int point = clear.first; point <= clear.last; ++point)
    excess[point] = std::arg(spectrum[point]) - minimum_phase(decibels, clear, point);
  const PointSpan span = is_sub ? narrowed(clear, 35, 300) : narrowed(clear, 120, 12000);
  const double reach = is_sub ? 0.02 : std::max(0.0006, 2 / curve_hertz(span.last));
  // Each octave has one vote on polarity, as a crossover turns a tweeter's phase right round. The
  // time is then read mostly from the top, where a cycle is shortest and the room is shut out.
  const bool reversed =
      match_delay(excess, span, reach, 0, -1).score > match_delay(excess, span, reach, 0, 1).score;
  return {match_delay(excess, span, reach, is_sub ? 0 : 1, reversed ? -1 : 1).seconds, reversed};
}

}  // namespace rotunda
