#pragma once

#include <functional>

#include "protocol/value.h"

namespace rotunda {

// Calls `visit` on each path of a file in the show, those in its snapshots and cues included.
void visit_file_names(Value& show, const std::function<void(Value& name)>& visit);

}  // namespace rotunda
