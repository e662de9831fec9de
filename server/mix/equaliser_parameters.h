#pragma once

#include <array>

#include "protocol/join.h"
#include "protocol/parameter.h"

namespace rotunda {

// At these the high-pass and the low-pass are off.
inline constexpr double lowest_equaliser_hertz = 10;
inline constexpr double highest_equaliser_hertz = 20000;

// The bands of an `eq` node, and of a speaker's `eq`.
constexpr auto equaliser_parameters(Role role) {
  const auto hertz = [role](std::string_view key, double initial, std::string_view help) {
    return Parameter{.key = key,
                     .unit = "Hz",
                     .minimum = lowest_equaliser_hertz,
                     .maximum = highest_equaliser_hertz,
                     .initial = initial,
                     .scale = Scale::logarithmic,
                     .role = role,
                     .help = help};
  };
  const auto boost = [role](std::string_view key, std::string_view help) {
    return Parameter{
        .key = key, .unit = "dB", .minimum = -24, .maximum = 24, .role = role, .help = help};
  };
  const auto peak = [=](std::string_view frequency, std::string_view gain, std::string_view quality,
                        double initial) {
    return std::to_array<Parameter>({hertz(frequency, initial, "The middle of a peak or a dip."),
                                     boost(gain, "Its height."),
                                     {.key = quality,
                                      .minimum = 0.1,
                                      .maximum = 20,
                                      .initial = 1,
                                      .scale = Scale::logarithmic,
                                      .role = role,
                                      .advanced = true,
                                      .help = "Its Q: higher is narrower."}});
  };
  return join(std::array{hertz("highpass", lowest_equaliser_hertz,
                               "Cuts 12 dB an octave below this; 10 is off."),
                         hertz("low_frequency", 120, "The middle of the low shelf's slope."),
                         boost("low_gain", "The low shelf's height.")},
              peak("frequency1", "gain1", "q1", 250), peak("frequency2", "gain2", "q2", 800),
              peak("frequency3", "gain3", "q3", 2000), peak("frequency4", "gain4", "q4", 5000),
              std::array{hertz("high_frequency", 8000, "The middle of the high shelf's slope."),
                         boost("high_gain", "The high shelf's height."),
                         hertz("lowpass", highest_equaliser_hertz,
                               "Cuts 12 dB an octave above this; 20000 is off.")});
}

}  // namespace rotunda
