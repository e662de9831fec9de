#include "mix/room/zones.h"

namespace rotunda {

// The front pair is first, because the first zones get a measured response unaltered.
Vector zone_direction(int zone) {
  if (zone >= 8) return {0, 0, zone == 8 ? 1.0 : -1.0};
  const int pair = zone / 2;
  return to_vector({(zone % 2 == 0 ? 1 : -1) * (22.5 + 45 * pair), 0, 1});
}

RoomZones::RoomZones(std::shared_ptr<const Rig> seen)
    : rig(std::move(seen)), lowest(1), highest(-1) {
  for (const Speaker& speaker : rig->mains) {
    const double distance = length(speaker.position);
    const Vector direction = distance > 0 ? unit(speaker.position) : Vector{0, 1, 0};
    // Of two that are as near, the one with fewer speakers so far.
    const auto nearness = [&](int zone) {
      return dot(direction, zone_direction(zone)) - 1e-6 * sizes[zone];
    };
    int best = 0;
    for (int zone = 1; zone < zone_count; ++zone) {
      if (nearness(zone) > nearness(best)) best = zone;
    }
    zone_of[speaker.channel] = best;
    ++sizes[best];
    lowest = std::min(lowest, direction.z);
    highest = std::max(highest, direction.z);
  }
}

}  // namespace rotunda
