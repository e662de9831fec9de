#pragma once

#include <array>
#include <span>
#include <vector>

#include "space/vector.h"

namespace rotunda {

struct Facet {
  std::array<int, 3> corners = {};  // anticlockwise, seen from outside
  Vector normal;                    // outwards
  double offset = 0;                // of its plane from the origin, along the normal
};

// The convex hull of points that are not all in one plane, as triangles.
std::vector<Facet> convex_hull(std::span<const Vector> points);

}  // namespace rotunda
