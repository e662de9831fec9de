#pragma once

// A pose is the numbers that the swarm chooses for one track.

#include "automix/directivity.h"
#include "automix/swarm.h"

namespace rotunda {

using Pose = std::vector<double>;  // x, y and z in metres; azimuth and elevation in degrees; eta
inline constexpr std::size_t pose_size = 6;

// Anywhere in the box that holds the speakers and the listener. A flat rig allows no height or
// tilt.
std::vector<SwarmAxis> pose_axes(const DirectivityOptions& options);
// The part of those that a moving track may reach from its fixed pose.
std::vector<SwarmAxis> pose_axes_near(const Pose& pose, const DirectivityOptions& options);

// It keeps its power and tone, and its bass is shared evenly, whatever the pose.
Radiator posed_radiator(std::span<const double> pose, const DirectivityOptions& options);

// Similar tracks start on opposite sides, and the more masked the sharper.
std::vector<Pose> first_poses(const Analysis& analysis, const Masking& mono,
                              const DirectivityOptions& options);

// Each pose holds for the middle half of its stretch, and eases into the next. The last eases
// into the first, so that a loop has no seam. Azimuths must not have been wrapped.
std::vector<Pose> path_through(std::span<const Pose> poses);

}  // namespace rotunda
