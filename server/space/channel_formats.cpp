#include "space/channel_formats.h"

#include <string_view>

#include "space/harmonics.h"

namespace rotunda {

std::vector<RecordedHarmonic> ambix_channels(int count) {
  std::vector<RecordedHarmonic> channels;
  if (count > harmonic_count(highest_order)) return channels;
  if (harmonic_count(order_of_harmonic(count - 1)) != count) return channels;
  channels.reserve(count);
  for (int harmonic = 0; harmonic < count; ++harmonic) channels.push_back({harmonic, 1});
  return channels;
}

std::vector<RecordedHarmonic> fuma_channels(int count) {
  // Furse and Malham's letters in ACN order, and the squares of their gains.
  constexpr std::string_view letters = "WYZXVTRSUQOMKLNP";
  constexpr std::array<double, 16> squared_gains = {
      2,       1,       1,       1,         3.0 / 4, 3.0 / 4,   1,       3.0 / 4,
      3.0 / 4, 5.0 / 8, 5.0 / 9, 32.0 / 45, 1,       32.0 / 45, 5.0 / 9, 5.0 / 8};
  std::vector<RecordedHarmonic> channels;
  // The count tells full-sphere, horizontal and mixed orders apart.
  for (const std::string_view set : {"W", "WXY", "WXYZ", "WXYUV", "WXYZUV", "WXYUVPQ", "WXYZUVPQ",
                                     "WXYZRSTUV", "WXYZRSTUVPQ", "WXYZRSTUVKLMNOPQ"}) {
    if (std::ssize(set) != count) continue;
    for (const char letter : set) {
      const auto harmonic = static_cast<int>(letters.find(letter));
      channels.push_back({harmonic, static_cast<float>(std::sqrt(squared_gains[harmonic]))});
    }
  }
  return channels;
}

}  // namespace rotunda
