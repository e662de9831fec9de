#pragma once

// The pan curves of unmasking, after Tom, Reiss and Depalle. A pan is -1 at the left and 1 at the
// right. Nothing here allocates or needs linking, so the audio thread shares it.

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace rotunda {

inline constexpr double pan_axis_top = 22050;      // Hz, at every sample rate
inline constexpr double pan_axis_slope = 0.00437;  // per Hz
inline constexpr double usual_pan_cycles = 3;      // c: six lobes

// e(f): 0 at 0 Hz and 1 at the top, in steps that are equal to the ear.
inline double pan_axis_share(double hertz) {
  return std::log1p(pan_axis_slope * hertz) / std::log1p(pan_axis_slope * pan_axis_top);
}

inline double pan_axis_hertz(double share) {
  return std::expm1(share * std::log1p(pan_axis_slope * pan_axis_top)) / pan_axis_slope;
}

// A `pan` list's value: its entries are evenly spaced from share 0 to 1, joined by straight lines.
inline float pan_at_share(std::span<const float> list, double share) {
  if (list.size() < 2) return list.empty() ? 0 : list[0];
  const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(list.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), list.size() - 2);
  return std::lerp(list[below], list[below + 1],
                   static_cast<float>(place - static_cast<double>(below)));
}

// rho: how far out a track may go. `masked` is how masked it is around `hertz`, from 0 to 1.
inline double pan_depth(double hertz, double masked) {
  const auto octave_share = [hertz](double from, double to) {
    return std::clamp(std::log(std::max(hertz, 1.0) / from) / std::log(to / from), 0.0, 1.0);
  };
  // A track that is clear still moves, since it is what masks its partner.
  const double middle = std::lerp(0.62, 0.7, std::clamp(masked, 0.0, 1.0));
  // It leaves the centre early, because much of the masking is in the low middle.
  const double held = 1 - octave_share(200, 500);
  return (1 - held * held) * std::lerp(middle, 0.9, octave_share(2000, 3000));
}

// P(f). `phase` is in radians.
inline double unmasking_pan(double hertz, double masked, double phase,
                            double cycles = usual_pan_cycles) {
  return pan_depth(hertz, masked) *
         std::sin(2 * std::numbers::pi * cycles * pan_axis_share(hertz) + phase);
}

// Constant power: the left's gain is the cosine of this, and the right's the sine.
inline double pan_angle(double pan) { return (pan + 1) * std::numbers::pi / 4; }

}  // namespace rotunda
