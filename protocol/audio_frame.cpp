#include "protocol/audio_frame.h"

#include <algorithm>
#include <cmath>

namespace rotunda {

std::string encode_audio_frame(int rate, std::uint32_t position, std::span<const float> samples) {
  constexpr int audio_section = 16;
  std::string bytes;
  bytes.reserve(16 + 2 * samples.size());
  const auto put = [&bytes](auto number, int size) {
    for (int byte = 0; byte < size; ++byte) {
      bytes += static_cast<char>(static_cast<std::uint32_t>(number) >> (8 * byte) & 0xFFU);
    }
  };
  put(audio_section, 4);
  put(8 + 2 * samples.size(), 4);
  put(rate, 4);
  put(position, 4);
  for (const float sample : samples) {
    put(std::isnan(sample) ? 0 : std::lrint(32767 * std::clamp(sample, -1.0F, 1.0F)), 2);
  }
  return bytes;
}

}  // namespace rotunda
