#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <numbers>
#include <ranges>
#include <utility>

#include "tests/measure/player.h"

namespace rotunda {

// One source on ring8, straight at speaker 1 unless `source` says otherwise.
inline ShowPlayer headphone_player(std::string_view mode, Channels inputs,
                                   std::string_view source = R"({"aed": [22.5, 0, 3]})",
                                   PlayerOptions options = {}) {
  if (options.folder.empty()) options.folder = ROTUNDA_SOFA_FOLDER;
  return {fmt::format(R"({{"rotunda": 1, "layout": "ring8", "headphones": {{"mode": "{}"}},
                           "source": {{"1": {}}}}})",
                      mode, source),
          std::move(inputs), options};
}

// An input with a click that comes once all that the last one set going has died away.
inline Channels headphone_clicks(double rate = test_rate) { return {click(100, 0.1, rate)}; }

// What the ears get of the next click, when the source is moved first.
inline Channels click_from(ShowPlayer& player, Vector position) {
  player.set("/source/1/xyz", fmt::format("[{}, {}, {}]", position.x, position.y, position.z));
  Channels ears = player.forget().play(0.1).phones;
  for (Samples& ear : ears) ear.resize(ear.size() / 3);
  return ears;
}

inline std::complex<double> response_at(std::span<const float> samples, double frequency,
                                        double rate = test_rate) {
  const double angle = -2 * std::numbers::pi * frequency / rate;
  // Goertzel's recurrence, from the last sample to the first.
  const double twice_cosine = 2 * std::cos(angle);
  double last = 0;
  double before = 0;
  for (const auto sample : std::views::reverse(samples)) {
    before = std::exchange(last, sample + twice_cosine * last - before);
  }
  return last - before * std::polar(1.0, -angle);
}

// Microseconds by which the right ear lags: the peak of the ears' cross-correlation in a band.
inline double interaural_delay(const Channels& ears, double rate = test_rate, double low = 200,
                               double high = 1500) {
  constexpr int count = 40;
  std::vector<double> correlation(1201);  // every 2 microseconds
  for (int index = 0; index < count; ++index) {
    const double frequency = std::lerp(low, high, (index + 0.5) / count);
    std::complex<double> cross =
        response_at(ears[1], frequency, rate) * std::conj(response_at(ears[0], frequency, rate));
    cross *= std::polar(1 / std::abs(cross), 2 * std::numbers::pi * frequency * -1200e-6);
    const std::complex<double> turn = std::polar(1.0, 2 * std::numbers::pi * frequency * 2e-6);
    for (double& sum : correlation) {
      sum += cross.real();
      cross *= turn;
    }
  }
  return 2.0 * (std::ranges::max_element(correlation) - correlation.begin()) - 1200;
}

inline double left_over_right(const Channels& ears) {
  return power_decibels(mean_power(ears[0]) / mean_power(ears[1]));
}

inline double ears_decibels(const Channels& ears) {
  return power_decibels(mean_power(ears[0]) + mean_power(ears[1]));
}

}  // namespace rotunda
