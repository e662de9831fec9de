#include "space/bounds.h"

#include <algorithm>

namespace rotunda {

Bounds bounds_of(std::span<const Speaker> speakers) {
  Bounds bounds;
  if (speakers.empty()) return bounds;
  for (const auto axis : {&Vector::x, &Vector::y, &Vector::z}) {
    const auto along = [axis](const Speaker& speaker) { return speaker.position.*axis; };
    const auto [low, high] = std::ranges::minmax(speakers, {}, along);
    bounds.centre.*axis = (along(low) + along(high)) / 2;
    bounds.half.*axis = (along(high) - along(low)) / 2;
  }
  const auto share = [](double metres, double half) { return half > 0.01 ? metres / half : 0; };
  for (const Speaker& speaker : speakers) {
    const Vector offset = speaker.position - bounds.centre;
    bounds.reach = std::max(
        bounds.reach, std::hypot(share(offset.x, bounds.half.x), share(offset.y, bounds.half.y)));
  }
  return bounds;
}

}  // namespace rotunda
