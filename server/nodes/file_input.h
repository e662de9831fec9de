#pragma once

#include "dsp/smoother.h"

namespace rotunda {

// The fade at a file's very start and end.
inline constexpr double file_edge_milliseconds = 5;

// From a seek until the file plays again: a fade out, and as long again for the disk. It is the
// same for every file, so files that are sent to a time together play on together.
inline int file_seek_steps(double rate) { return 2 * steps_in(fade_milliseconds, rate); }

}  // namespace rotunda
