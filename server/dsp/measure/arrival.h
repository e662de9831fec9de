#pragma once

#include "dsp/measure/response_curve.h"

namespace rotunda {

struct Arrival {
  double seconds = 0;  // after the time from which the spectrum's phase is counted
  bool reversed = false;
};

// A loudspeaker is nearly a minimum-phase filter, a delay and a sign. The filter follows from the
// magnitude; with it taken out, roll-offs and resonances bias neither of the others. Only the
// points in `clear` are trusted.
Arrival find_arrival(const ComplexCurve& spectrum, PointSpan clear, bool is_sub);

}  // namespace rotunda
