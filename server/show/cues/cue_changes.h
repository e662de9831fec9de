#pragma once

#include "show/cues/recall.h"

namespace rotunda {

// Makes those of a cue's changes that fade, or those that do not, and gives the ones that were
// made. Each stands alone: one that is refused is told of in `problems`, and the rest go ahead.
// Held sources stay where they are.
std::vector<Change> apply_cue_changes(Edited& edited, const Value& cue, bool fading,
                                      const CueSetting& setting,
                                      std::vector<std::string>& problems);

}  // namespace rotunda
