#pragma once

#include <filesystem>
#include <span>
#include <vector>

namespace rotunda {

inline constexpr int longest_response_seconds = 20;

// An impulse response's channels from `first` (from 0), at most `most` of them, at `rate` and with
// the file's gain at every frequency.
struct ResponseFile {
  // Throws a Refusal if it is not audio, is too long, has no such channel, or is silent there.
  ResponseFile(const std::filesystem::path& file, double rate, int first, int most);

  int channels_in_file = 0;
  std::vector<std::vector<float>> channels;
};

// The sum of the squares.
double response_energy(std::span<const float> samples);

}  // namespace rotunda
