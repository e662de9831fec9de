#include "control/mappings/curve.h"

#include <algorithm>
#include <cmath>

namespace rotunda {
namespace {

constexpr double fader_power = 2.5;  // gives most of a fader's travel to the top 40 dB
constexpr double curve_ratio = 100;  // between the slopes at an exponential curve's two ends

bool slides_logarithmically(const Parameter& parameter) {
  return parameter.scale == Scale::logarithmic || parameter.unit == "ms";
}

bool is_signed_rate(const Parameter& parameter) {
  return parameter.unit == "Hz" && parameter.minimum == -parameter.maximum;
}

bool slides_evenly(const Parameter& parameter) {
  return !slides_logarithmically(parameter) && !is_signed_rate(parameter) &&
         parameter.scale != Scale::decibel;
}

double signed_power(double value, double power) {
  return std::copysign(std::pow(std::abs(value), power), value);
}

// A logarithmic range that reaches zero is shifted, which makes its low end linear.
double logarithmic_shift(const Parameter& parameter) {
  if (parameter.minimum > 0) return 0;
  return (parameter.maximum - parameter.minimum) / 1000 - parameter.minimum;
}

// For the scales that are not even.
double value_at_travel(const Parameter& parameter, double travel) {
  const double low = parameter.minimum;
  const double high = parameter.maximum;
  if (slides_logarithmically(parameter)) {
    const double shift = logarithmic_shift(parameter);
    return (low + shift) * std::pow((high + shift) / (low + shift), travel) - shift;
  }
  if (is_signed_rate(parameter)) return high * signed_power(2 * travel - 1, fader_power);
  return std::lerp(low, high, std::pow(travel, 1 / fader_power));
}

}  // namespace

double slider_travel(const Parameter& parameter, double value) {
  const double low = parameter.minimum;
  const double high = parameter.maximum;
  if (high <= low) return 0;
  if (!parameter.wraps) value = std::clamp(value, low, high);
  if (slides_logarithmically(parameter)) {
    const double shift = logarithmic_shift(parameter);
    return std::log((value + shift) / (low + shift)) / std::log((high + shift) / (low + shift));
  }
  if (is_signed_rate(parameter)) return (1 + signed_power(value / high, 1 / fader_power)) / 2;
  const double share = (value - low) / (high - low);
  return parameter.scale == Scale::decibel ? std::pow(share, fader_power) : share;
}

double curve_value(MappingCurve curve, const Parameter& parameter, MappedRange output,
                   double position) {
  if (position <= 0) return output.from;
  if (position >= 1) return output.to;
  double share = position;
  switch (curve) {
    case MappingCurve::natural:
      if (slides_evenly(parameter)) break;
      return value_at_travel(parameter, std::lerp(slider_travel(parameter, output.from),
                                                  slider_travel(parameter, output.to), position));
    case MappingCurve::linear:
      break;
    case MappingCurve::exponential:
      share = (std::pow(curve_ratio, position) - 1) / (curve_ratio - 1);
      break;
    case MappingCurve::logarithmic:
      share = std::log1p((curve_ratio - 1) * position) / std::log(curve_ratio);
      break;
    case MappingCurve::smooth:
      share = position * position * (3 - 2 * position);
      break;
  }
  return std::lerp(output.from, output.to, share);
}

}  // namespace rotunda
