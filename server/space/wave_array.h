#pragma once

#include <vector>

#include "space/panner.h"

namespace rotunda {

// The speakers that make a wave field: the rig's layer nearest to ear height, seen from above.
// Each column has an entry for each of them, in order of azimuth.
struct WaveArray {
  using Column = std::array<float, most_speakers>;  // loops over a std::vector stay scalar

  std::vector<Speaker> speakers;  // brought to ear height
  Column x, y;
  Column inward_x, inward_y;  // the array's normal
  Column radius;              // metres from the origin, seen from above
  Column width;               // metres of the array that it stands for, tapered

  // What makes each one sound, at the origin, as if it were as far as the rig's farthest.
  Column trim;
  Column lead;  // metres

  double spacing = 1;  // the median, in metres
  double reach = 0;    // the largest radius
};

// Empty if every speaker is straight above or below the listener.
WaveArray find_wave_array(std::span<const Speaker> rig);

}  // namespace rotunda
