#pragma once

#include "automix/directivity_rig.h"

namespace rotunda {

// What the band energies foretell of a placement for every track. Paths must be of one length.
// Throws SearchCancelled.
MixFigures foretell_radiated(const Analysis& analysis, const MaskingModel& model,
                             const DirectivityRig& rig,
                             std::span<const DirectivityPlacement> tracks,
                             const SearchWatcher& watcher = {});

}  // namespace rotunda
