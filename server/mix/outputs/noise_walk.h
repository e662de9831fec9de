#pragma once

#include "dsp/generators/generator.h"
#include "dsp/meter.h"
#include "mix/outputs/tuning.h"

namespace rotunda {

struct NoiseCommand {
  int speaker = 0;    // its number; 0 for none
  bool walk = false;  // from the first speaker
};

// Pink noise on one speaker, or on each in turn. Audio thread, but for the Shown values.
class NoiseWalk {
 public:
  explicit NoiseWalk(double rate);

  void obey(NoiseCommand command);
  // Call once a step. It leaves a speaker that is deleted or disabled.
  void advance(const OutputTuning& tuning);
  void add_to(Buses& buses, Slice slice) const;

  Shown sounding;  // the speaker's number, or 0
  Shown walking;

 private:
  void move_on(const OutputTuning& tuning);

  std::unique_ptr<Generator> generator_;
  int fade_steps_;
  int channel_ = -1;
  bool walking_ = false;
  int steps_stayed_ = 0;
  bool busy_ = false;  // it is on, or fading
  std::size_t count_ = 0;
  std::array<Smoother, most_speakers> gains_;
  Signal noise_;
};

}  // namespace rotunda
