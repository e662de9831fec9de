#pragma once

#include "engine/show_compiler.h"
#include "mix/outputs.h"

namespace rotunda {

// What the audio thread has published, gathered on the control thread.

Value read_sources(const Compiled& compiled, double rate);
Meters read_meters(const Compiled& compiled, const Outputs& outputs, int focus_source);

}  // namespace rotunda
