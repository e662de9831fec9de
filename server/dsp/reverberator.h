#pragma once

#include <span>

#include "dsp/step_ring.h"

namespace rotunda {

// Seconds to fall by 60 dB: towards 0 Hz, at 1 kHz, and towards half the rate.
struct DecayTimes {
  float low = 1;
  float middle = 1;
  float high = 1;

  bool operator==(const DecayTimes&) const = default;
};

// Turns one signal into reverberation, a whole step at a time, and leaves it on lines to be tapped.
// Each line carries the input's energy. All on the audio thread.
class Reverberator {
 public:
  virtual ~Reverberator() = default;

  // Returns false, having done almost nothing, while there is no input and the lines have died.
  virtual bool process(const Signal& in, bool silent, const DecayTimes& decay) = 0;
  virtual std::span<const StepRing> lines() const = 0;
};

}  // namespace rotunda
