#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "space/panner.h"

namespace rotunda {

struct PlacementWarning {
  std::string_view kind;      // "far", "gap" or "standard"
  std::vector<int> speakers;  // numbered from 1
  std::string text;           // a whole sentence
};

// All that is doubtful about where the mains stand.
std::vector<PlacementWarning> placement_warnings(std::span<const Speaker> mains);

// Angles outside ITU-R BS.2051's ranges; none unless the rig resembles one of its layouts.
std::vector<PlacementWarning> standard_warnings(std::span<const Speaker> mains);

}  // namespace rotunda
