#pragma once

#include "space/vector.h"

namespace rotunda {

// The angle that two points make at the origin, from 0 to 180.
inline double degrees_between(Vector first, Vector second) {
  return degrees(std::atan2(length(cross(first, second)), dot(first, second)));
}

}  // namespace rotunda
