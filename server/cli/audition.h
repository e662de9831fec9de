#pragma once

#include "automix/mix_meter.h"
#include "automix/progress.h"
#include "cli/multitrack.h"

namespace rotunda {

// Renders each source of `show` alone, and measures what the main speakers play. The tracks come
// by rising source number. Only band energies are kept, so the sound may be of any length.
MeasuredMix audition(const Multitrack& multitrack, const Value& show, const SearchWatcher& watcher);

}  // namespace rotunda
