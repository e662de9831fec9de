#pragma once

#include <optional>

#include "dsp/measure/response_curve.h"
#include "dsp/measure/sweep.h"

namespace rotunda {

// The frame of the first strong peak within `frames`, which need not be the strongest: a
// reflection may be. Nothing if no peak stands out of the noise.
std::optional<int> find_onset(const Impulse& impulse, int frames, bool is_sub);

// The spectrum of the first few cycles at each frequency, with its phase counted from `onset`.
// That is the loudspeaker alone in the treble, and takes in more of the room towards the bass, as
// the ear does.
ComplexCurve direct_spectrum(const Impulse& impulse, int onset, bool is_sub);

}  // namespace rotunda
