#pragma once

#include "space/panner.h"

namespace rotunda {

// The box around a rig's speakers. In its own units it runs from -1 to 1 on each axis.
struct Bounds {
  Vector centre;
  Vector half;       // metres from the centre to each side; 0 where the rig is flat
  double reach = 1;  // in its own units, the radius of the level circle that takes in every speaker

  Vector to_room(Vector point) const {
    return centre + Vector{point.x * half.x, point.y * half.y, point.z * half.z};
  }
};

Bounds bounds_of(std::span<const Speaker> speakers);

}  // namespace rotunda
