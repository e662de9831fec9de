#pragma once

#include <algorithm>
#include <cmath>

namespace rotunda {

inline constexpr double off_decibels = -96;

inline float gain_from_decibels(double decibels) {
  return decibels <= off_decibels ? 0 : static_cast<float>(std::pow(10, decibels / 20));
}

inline double decibels_from_gain(double gain) {
  return gain > 0 ? std::max(off_decibels, 20 * std::log10(gain)) : off_decibels;
}

}  // namespace rotunda
