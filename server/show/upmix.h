#pragma once

#include "protocol/value.h"

namespace rotunda {

// The `upmix` template's nodes, before they are fitted to a rig.
Value upmix_nodes();

// The values, to merge onto those nodes, that fit them to a show's `speaker` object.
Value upmix_fit(const Value& speakers, double radius);

// When an edit changes the speakers, moves each upmix's values that were still as fitted to the old
// ones. What has been set by hand, or in the same edit, stays.
void refit_upmixes(const Value& before, Value& after);

}  // namespace rotunda
