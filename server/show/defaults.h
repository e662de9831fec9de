#pragma once

#include "protocol/schema.h"

namespace rotunda {

// An object with every stored key at its default, and its collections empty.
Value default_object(const Group& shape);

// A new source or speaker, with the defaults that depend on its number and on the rig.
Value new_numbered_member(const Group& collection, int number, double radius);

// The mains' mean distance, or 3 m when there are none.
double mean_radius(const Value& speakers);

}  // namespace rotunda
