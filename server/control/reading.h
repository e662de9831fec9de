#pragma once

#include <string_view>

#include "show/query.h"

namespace rotunda {

// The same readings, measured at most once.
Readings measure_once(Readings readings);

// The value at a plain address, or for a pattern an object of the readable addresses that match.
// Throws a Refusal.
Value read_pattern(const Value& show, std::string_view pattern, const Readings& readings);

}  // namespace rotunda
