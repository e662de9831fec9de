#pragma once

#include <span>
#include <vector>

#include "space/vector.h"

namespace rotunda {

// Imaginary speakers are far apart, so a sphere has room for only about half as many.
inline constexpr int most_holes = 32;

// Where imaginary speakers must go so that, with the distinct unit vectors given (one or more),
// they surround the listener and leave no gap of 160 degrees.
std::vector<Vector> find_holes(std::span<const Vector> directions);

}  // namespace rotunda
