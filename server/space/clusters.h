#pragma once

#include <span>
#include <vector>

#include "space/vector.h"

namespace rotunda {

using Cluster = std::vector<int>;  // indices

// Groups unit vectors that lie close together, no group being wider than `widest` degrees. The
// groups do not depend on the order of the list, so a symmetric list has symmetric groups.
std::vector<Cluster> cluster_directions(std::span<const Vector> directions, double widest);

Vector mean_direction(std::span<const Vector> directions, const Cluster& cluster);

}  // namespace rotunda
