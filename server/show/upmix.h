#pragma once

#include "protocol/value.h"

namespace rotunda {

// The `upmix` template's nodes, before they are fitted to a rig.
Value upmix_nodes();

// The values, to merge onto those nodes, that fit them to a show's `speaker` object.
Value upmix_fit(const Value& speakers, double radius);

}  // namespace rotunda
