#pragma once

#include "protocol/schema.h"

namespace rotunda {

inline constexpr int most_snapshots = 999;
inline constexpr int most_cues = 999;
inline constexpr int most_cue_changes = 256;  // in one cue
// Of all snapshots and cues together. A page is sent the whole show in one message.
inline constexpr std::size_t most_cue_bytes = std::size_t{4} << 20;

Group snapshot_group();
Group cue_group();

}  // namespace rotunda
