#pragma once

#include "space/triangulation.h"

namespace rotunda {

// A rig's distinct directions. Speakers less than a degree apart share one, at equal power.
std::vector<Corner> real_corners(std::span<const Speaker> speakers);

// Gives an imaginary corner the mean distance of `sources`, and all their feeds times `gain`.
void feed_from(Corner& corner, std::span<const Corner* const> sources, double gain);

}  // namespace rotunda
