#pragma once

#include <fmt/core.h>

#include <numbers>

#include "tests/measure/player.h"

namespace rotunda {

// 2 m from the centre: straight ahead, 30 and 90 degrees to the left, and behind.
inline constexpr std::string_view measuring_rig = R"("speaker": {"1": {"aed": [0, 0, 2]},
    "2": {"aed": [30, 0, 2]}, "3": {"aed": [90, 0, 2]}, "4": {"aed": [180, 0, 2]}})";

// One directional source on in_1.
inline std::string directional_show(std::string_view node,
                                    std::string_view source = R"("xyz": [0, 0, 0])",
                                    std::string_view rest = measuring_rig) {
  return fmt::format(
      R"({{{}, "source": {{"1": {{"template": "directional", {}, "node": {{"out": {{{}}}}}}}}}}})",
      rest, source, node);
}

inline constexpr std::array<double, 3> probe_tones{1000, 4000, 10000};

// All three tones, each at 0.1.
inline Channels probe_input(double rate = test_rate) {
  Samples sum(static_cast<std::size_t>(rate / 10));
  for (const double tone : probe_tones) {
    const Samples part = sine(tone, 0.1, 0.1, rate);
    for (std::size_t at = 0; at < sum.size(); ++at) sum[at] += part[at];
  }
  return {sum};
}

// What the last tenth of a second has made of one of them.
inline double probe_gain(const Samples& output, double tone, double rate = test_rate) {
  return tone_amplitude(std::span(output).last(static_cast<std::size_t>(rate / 10)), tone, rate) /
         0.1;
}

inline double decibels_over(double gain, double reference) {
  return 20 * std::log10(gain / reference);
}

// Tom's figures at the three tones: 90 degrees off with eta 3, and 30 degrees off with eta 8.
inline constexpr std::array<double, 3> published_side{0.9834, 0.7502, 0.0792};
inline constexpr std::array<double, 3> published_sharp{0.9674, 0.5497, 0.2290};

}  // namespace rotunda
