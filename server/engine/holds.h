#pragma once

#include "engine/source_plan.h"

namespace rotunda {

// A new node with latency is silent until it has filled. So that there is no hole in the sound, the
// wires that it takes over from are held until then, and only then fade. `plan` is sorted, and
// follows `old`. Control thread.
void hold_leaving_wires(SourcePlan& plan, const SourcePlan& old);

}  // namespace rotunda
