#include "mix/outputs/downmix.h"

#include <algorithm>

namespace rotunda {

std::vector<SpeakerSides> sides_of(std::span<const Speaker> mains) {
  const auto lean = [](const Speaker& speaker) {
    return speaker.position.x / std::max(length(speaker.position), 1e-9);
  };
  std::vector<SpeakerSides> sides;
  if (mains.empty()) return sides;
  const auto [leftmost, rightmost] = std::ranges::minmax(mains, {}, lean);
  const double span = lean(rightmost) - lean(leftmost);
  for (const Speaker& speaker : mains) {
    const double angle = radians(span > 1e-6 ? 90 * (lean(speaker) - lean(leftmost)) / span : 45);
    sides.push_back({speaker.channel,
                     {static_cast<float>(std::cos(angle)), static_cast<float>(std::sin(angle))}});
  }
  return sides;
}

}  // namespace rotunda
