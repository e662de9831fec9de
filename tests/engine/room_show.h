#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

#include "formats/wav_writer.h"
#include "protocol/limits.h"
#include "space/vector.h"
#include "tests/measure/player.h"

namespace rotunda {

// One source that sends at 0 dB. `room` and `source` are members of those objects, as JSON.
inline std::string room_show(std::string_view room, std::string_view source = R"("azimuth": 0)",
                             std::string_view layout = "ring8") {
  return fmt::format(
      R"({{"layout": "{}", "room": {{{}}}, "source": {{"1": {{"reverb": 0, {}}}}}}})", layout, room,
      source);
}

// What the room alone makes of a click at frame 0: the direct sound is taken out.
inline Channels room_answer(const std::string& show, double seconds,
                            const PlayerOptions& options = {}) {
  ShowPlayer player(show, {click(0, seconds, options.rate)}, options);
  Channels outputs = player.play(seconds).outputs;
  for (Samples& samples : outputs) std::fill_n(samples.begin(), 48, 0.0F);
  return outputs;
}

inline double room_reading(ShowPlayer& player) {
  return player.engine().readings()["room"]["t60"].number();
}

// The energy of all outputs, in dB relative to that of the click.
inline double energy_decibels(const Channels& outputs) {
  double energy = 0;
  for (const Samples& samples : outputs) energy += mean_power(samples) * samples.size();
  return power_decibels(energy / 0.25);
}

// About an octave, by three resonators in a row.
inline Channels octave_of(Channels outputs, double frequency, double rate = test_rate) {
  const double angle = 2 * std::numbers::pi * frequency / rate;
  const double width = std::sin(angle) / 1.5;
  const double pull = 2 * std::cos(angle);
  for (int pass = 0; pass < 3; ++pass) {
    for (Samples& samples : outputs) {
      double last = 0;
      double before = 0;
      for (float& sample : samples) {
        const double now = (sample + pull * last - (1 - width) * before) / (1 + width);
        sample = static_cast<float>(width * (now - before));
        before = std::exchange(last, now);
      }
    }
  }
  return outputs;
}

// T60, from -5 to -25 dB of Schroeder's integral over all outputs.
inline double schroeder_seconds(const Channels& outputs, double rate = test_rate) {
  std::vector<double> left(outputs[0].size() + 1);
  for (std::size_t frame = outputs[0].size(); frame-- > 0;) {
    left[frame] = left[frame + 1];
    for (const Samples& samples : outputs) left[frame] += samples[frame] * samples[frame];
  }
  const auto frame_at = [&](double level) {
    const double energy = left[0] * std::pow(10, level / 10);
    return std::ranges::find_if(left, [=](double each) { return each < energy; });
  };
  return 3 * static_cast<double>(frame_at(-25) - frame_at(-5)) / rate;
}

// The largest between any speaker and the `reach` that follow it.
inline double worst_correlation(const Channels& outputs, std::size_t reach = most_speakers) {
  std::vector<double> norms;
  for (const Samples& each : outputs) norms.push_back(std::sqrt(mean_power(each) * each.size()));
  double worst = 0;
  for (std::size_t first = 0; first < outputs.size(); ++first) {
    if (norms[first] == 0) return 1;
    for (auto second = first + 1; second < std::min(outputs.size(), first + reach + 1); ++second) {
      const double product = std::transform_reduce(outputs[first].begin(), outputs[first].end(),
                                                   outputs[second].begin(), 0.0F);
      worst = std::max(worst, std::abs(product) / (norms[first] * norms[second]));
    }
  }
  return worst;
}

// Noise that falls by 60 dB in `decay` seconds, and lasts as long.
inline Samples dying_noise(double decay, unsigned seed, double rate = test_rate) {
  Samples samples = white_noise(0.1, decay, seed, rate);
  for (std::size_t frame = 0; frame < samples.size(); ++frame) {
    samples[frame] *=
        static_cast<float>(std::pow(1e-3, static_cast<double>(frame) / samples.size()));
  }
  return samples;
}

inline void write_response(const std::filesystem::path& file, Channels channels, int rate = 48000) {
  WavWriter writer(file, static_cast<int>(channels.size()), rate);
  std::vector<float*> starts;
  for (Samples& samples : channels) starts.push_back(samples.data());
  writer.write(starts, 0, static_cast<int>(channels[0].size()));
  writer.finish();
}

}  // namespace rotunda
