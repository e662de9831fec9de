#pragma once

namespace rotunda {

// Four floats worked on as one, which every CPU can do without run-time dispatch.
inline constexpr int lane_count = 4;
using Lanes [[gnu::vector_size(lane_count * sizeof(float))]] = float;

}  // namespace rotunda
