#pragma once

#include "protocol/change.h"

namespace rotunda {

// If the action is /snapshot/N/store, does it.
void store_if_asked(Value& show, const Change& action);

}  // namespace rotunda
