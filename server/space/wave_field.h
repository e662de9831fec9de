#pragma once

#include "space/panner.h"

namespace rotunda {

// Seconds, for each entry of a Gains.
using Delays = std::array<float, most_speakers>;

// Wave field synthesis: a pure function from a place to a gain and a delay for each speaker. Gains
// are continuous in position, and so is each delay wherever its gain is not zero. With its
// prefilter, a source is as loud at the origin as with any other panner, before distance loss.
class WaveField {
 public:
  virtual ~WaveField() = default;

  // Delays are from 0 to 1.5 s.
  virtual void drive(const Placement& placement, Gains& gains, Delays& delays) const = 0;
  // Seconds by which all sources are late, so that one inside the rig can be focused.
  virtual double pre_delay() const = 0;
  virtual double aliasing_frequency() const = 0;
};

// Takes any rig, an empty one too.
std::unique_ptr<WaveField> make_wave_field(std::span<const Speaker> speakers);

// The least that the prefilter should leave of the bass, as a gain. Its cut makes up for many
// speakers adding in phase, so a source that plays from one or two needs none.
float prefilter_floor(const Gains& gains);

}  // namespace rotunda
