#pragma once

#include <string>

#include "control/history/patch.h"

namespace rotunda {

// What was done, such as "Moved Voice" or "Removed 3 sources". `show` is the one that resulted, and
// the patch is not empty.
std::string describe_patch(const Patch& patch, const Value& show);

}  // namespace rotunda
