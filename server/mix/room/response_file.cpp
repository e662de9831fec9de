#include "mix/room/response_file.h"

#include <fmt/core.h>

#include <numeric>

#include "formats/audio_reader.h"
#include "protocol/refusal.h"

namespace rotunda {

ResponseFile::ResponseFile(const std::filesystem::path& file, double rate, int first, int most) {
  const AudioDecoder header(file);
  channels_in_file = header.channels();
  const double seconds = static_cast<double>(header.length()) / header.rate();
  if (seconds > longest_response_seconds) {
    throw Refusal("", fmt::format("is too long: {:.1f} s, where a response may last {} s", seconds,
                                  longest_response_seconds));
  }
  if (first >= channels_in_file) {
    throw Refusal("", fmt::format("has no channel {}, only {}", first + 1, channels_in_file));
  }

  AudioReader reader(file, rate);
  reader.set_repeating(false);
  const auto frames = static_cast<int>(reader.pass_start(1));
  channels.assign(std::min(most, channels_in_file - first), std::vector<float>(frames));
  // At a higher rate there are more taps to add up.
  const auto gain = static_cast<float>(header.rate() / rate);
  constexpr int piece = 1024;
  std::vector<float> woven(piece * channels_in_file);
  for (int start = 0; start < frames; start += piece) {
    const int count = std::min(piece, frames - start);
    reader.read(count, woven.data());
    for (int channel = 0; channel < std::ssize(channels); ++channel) {
      for (int frame = 0; frame < count; ++frame) {
        channels[channel][start + frame] = gain * woven[frame * channels_in_file + first + channel];
      }
    }
  }

  double energy = 0;
  for (const auto& samples : channels) energy += response_energy(samples);
  if (energy < 1e-12) throw Refusal("", "is silent");
  if (energy > 1e16) throw Refusal("", "has samples far beyond full scale");
}

double response_energy(std::span<const float> samples) {
  return std::accumulate(samples.begin(), samples.end(), 0.0,
                         [](double sum, double sample) { return sum + sample * sample; });
}

}  // namespace rotunda
