#pragma once

#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "tests/measure/player.h"

namespace rotunda {

// One source of the `unmask` template for each entry, which holds further values of its scatter.
// Source N plays in_N.
inline std::string unmask_show(const std::vector<std::string>& scatters,
                               std::string_view layout = "stereo") {
  std::string sources;
  for (std::size_t number = 1; number <= scatters.size(); ++number) {
    sources += fmt::format(
        R"({0}"{1}": {{"template": "unmask", "aed": [0, 0, 3], "input": {{"channels": [{1}]}},
                      "node": {{"out": {{{2}}}}}}})",
        number > 1 ? "," : "", number, scatters[number - 1]);
  }
  return fmt::format(R"({{"layout": "{}", "source": {{{}}}}})", layout, sources);
}

// A second of noise between two frequencies, which repeats without a seam.
inline Samples noise_between(double low, double high, unsigned seed) {
  const Samples pink = pink_noise(0.05, 1, seed);
  auto bins = spectrum_of(std::vector<double>(pink.begin(), pink.end()));
  for (std::size_t hertz = 0; hertz < bins.size(); ++hertz) {
    const bool kept = static_cast<double>(hertz) >= low && static_cast<double>(hertz) <= high;
    bins[hertz] *= kept ? 1 / test_rate : 0;
  }
  const std::vector<double> signal = signal_of(std::move(bins));
  return {signal.begin(), signal.end()};
}

inline Value scatter_reading(ShowPlayer& player, int source, std::string_view key) {
  return player.engine().readings()["source"][std::to_string(source)]["node"]["out"][key];
}

inline std::vector<double> live_pan_of(ShowPlayer& player, int source) {
  const Value reading = scatter_reading(player, source, "live_pan");
  std::vector<double> pans;
  for (const Value& pan : reading.items()) pans.push_back(pan.number());
  return pans;
}

inline double widest_pan(ShowPlayer& player, int source) {
  double widest = 0;
  for (const double pan : live_pan_of(player, source)) widest = std::max(widest, std::abs(pan));
  return widest;
}

// The constant-power pan that two amplitudes stand for.
inline double pan_of(double left, double right) {
  return std::atan2(right, left) * 4 / std::numbers::pi - 1;
}

}  // namespace rotunda
