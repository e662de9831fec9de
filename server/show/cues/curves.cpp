#include "show/cues/curves.h"

#include "dsp/decibels.h"

namespace rotunda {
namespace {

// A fade that is straight in decibels from or to anything under this would be mostly silence.
constexpr double faint_decibels = -60;

double faded_level(double from, double to, double share) {
  if (std::min(from, to) > faint_decibels) return std::lerp(from, to, share);
  // Like a hand on a fader: straight in the root of the gain, so 12 dB down at half way.
  const auto travel = [](double decibels) {
    return decibels <= off_decibels ? 0 : std::pow(10, decibels / 40);
  };
  const double root = std::lerp(travel(from), travel(to), share);
  return decibels_from_gain(root * root);
}

double faded_round(double from, double to, double share, double low, double high) {
  const double middle = (low + high) / 2;
  const double reached = from + share * std::remainder(to - from, high - low);
  return middle + std::remainder(reached - middle, high - low);
}

double faded_number(const Parameter& parameter, double from, double to, double share) {
  const double low = parameter.minimum;
  if (parameter.wraps) return faded_round(from, to, share, low, parameter.maximum);
  double between = std::lerp(from, to, share);
  if (parameter.scale == Scale::decibel && low <= off_decibels)
    between = faded_level(from, to, share);
  if (parameter.scale == Scale::logarithmic && from > 0 && to > 0)
    between = from * std::pow(to / from, share);
  return std::clamp(between, std::min(from, to), std::max(from, to));  // against rounding
}

}  // namespace

Value faded_value(const Parameter& parameter, const Value& from, const Value& to, double share) {
  if (!to.is_list()) return faded_number(parameter, from.number(), to.number(), share);
  Value::Items items = to.items();
  for (std::size_t index = 0; index < items.size(); ++index)
    items[index] = faded_value(parameter, from.items()[index], items[index], share);
  return Value::list(std::move(items));
}

Value faded_angles(const Value& from, const Value& to, double share) {
  const Value::Items& first = from.items();
  const Value::Items& last = to.items();
  return Value::list({faded_round(first[0].number(), last[0].number(), share, -180, 180),
                      std::lerp(first[1].number(), last[1].number(), share),
                      std::lerp(first[2].number(), last[2].number(), share)});
}

}  // namespace rotunda
