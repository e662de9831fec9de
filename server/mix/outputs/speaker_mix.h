#pragma once

#include "dsp/smoother.h"
#include "mix/buses.h"

namespace rotunda {

using SpeakerSignals = std::array<Signal, most_speakers>;

// A weighted sum of what the speakers are given. Made on the control thread for the audio thread.
class SpeakerMix {
 public:
  // By channel; those beyond its end are 0.
  void aim(std::span<const float> weights, int steps);
  // Call once a step.
  void advance();
  bool sounding() const { return count_ > 0; }
  void add_to(Signal& sum, const SpeakerSignals& bus, Slice slice) const;

 private:
  std::array<Smoother, most_speakers> weights_;
  std::size_t count_ = 0;  // up to the last that is not at rest on 0
  bool moving_ = false;
};

}  // namespace rotunda
