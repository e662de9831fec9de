#pragma once

#include "engine/show_compiler.h"
#include "mix/outputs/outputs.h"

namespace rotunda {

// What the audio thread has published, gathered on the control thread.

Value read_values(const Compiled& compiled, const Shared& shared, double rate);
// Frames, with the pre-delay of wave field synthesis.
int whole_latency(const Compiled& compiled, const SourcePlan& source, double rate);
std::vector<WireLevels> read_wire_levels(const Compiled& compiled);
Meters read_meters(const Compiled& compiled, const Outputs& outputs, int focus_source);

}  // namespace rotunda
