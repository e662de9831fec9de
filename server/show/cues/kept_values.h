#pragma once

#include <functional>

#include "protocol/value.h"

namespace rotunda {

// Calls `visit` on each snapshot's values and each cue's changes, as a part of a show from its root
// down, and keeps what it writes there.
void visit_kept_values(Value& show, const std::function<void(Value& values)>& visit);

}  // namespace rotunda
