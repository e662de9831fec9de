#pragma once

#include "protocol/value.h"

namespace rotunda {

// The show with only this source sounding, and as little else as it needs to sound the same:
// the sources that feed it, steer it or are panned against it stay, muted.
Value show_of_one_source(const Value& show, const std::string& number);

}  // namespace rotunda
