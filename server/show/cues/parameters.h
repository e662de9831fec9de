#pragma once

#include "protocol/schema.h"

namespace rotunda {

inline constexpr int most_snapshots = 999;
inline constexpr int most_cues = 999;
inline constexpr int most_cue_changes = 256;  // in one cue
// Of all snapshots and cues together. It leaves half of a show file's limit for the rest.
inline constexpr std::size_t most_cue_bytes = std::size_t{8} << 20;

Group snapshot_group();
Group cue_group();

}  // namespace rotunda
