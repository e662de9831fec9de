#pragma once

#include "dsp/smoother.h"

namespace rotunda {

// From a seek until the file plays again: a fade out, and as long again for the disk. It is the
// same for every file, so files that are sent to a time together play on together.
inline int file_seek_steps(double rate) { return 2 * steps_in(fade_milliseconds, rate); }

}  // namespace rotunda
