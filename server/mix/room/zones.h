#pragma once

#include <memory>

#include "mix/rig.h"

namespace rotunda {

// The room has one reverberator for each of these directions: eight round the listener, one above
// and one below. They are the same on every rig, so a tail rings on through a change of rig.
inline constexpr int zone_count = 10;
Vector zone_direction(int zone);

// A rig as the room sees it: each main speaker plays the zone that is nearest in direction.
struct RoomZones {
  explicit RoomZones(std::shared_ptr<const Rig> seen);

  std::shared_ptr<const Rig> rig;
  std::array<int, most_speakers> zone_of = {};  // by channel
  std::array<int, zone_count> sizes = {};       // speakers
  double lowest = 0;                            // the sine of any speaker's elevation
  double highest = 0;
};

}  // namespace rotunda
