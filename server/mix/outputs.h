#pragma once

#include <memory>
#include <vector>

#include "dsp/delay_tap.h"
#include "dsp/limiter.h"
#include "dsp/meter.h"
#include "dsp/smoother.h"
#include "mix/buses.h"
#include "mix/output_tuning.h"

namespace rotunda {

// The last stage, for each speaker: delay, gain, a guard against what is not sound, the limiter and
// a meter. All on the audio thread but for the two Shown values.
class Outputs {
 public:
  struct Channel {
    explicit Channel(double rate) : limiter(rate) {}

    Smoother gain;
    DelayLine* line = nullptr;
    DelayTap tap;
    Limiter limiter;
    float peak = 0;
    Shown level;
    Shown limiter_gain{1};
  };

  explicit Outputs(double rate);

  // `tuning` must last until the next call. `steps` is 0 before any sound.
  void tune(const OutputTuning& tuning, int steps);
  // The whole rig's fade, when starting and stopping.
  void fade(float target, int steps) { fade_.start(target, steps); }
  bool faded_out() const { return fade_.settled() && fade_.value() == 0; }

  void step();
  // Works on the time bus in place.
  void run(Buses& buses, Slice slice);
  void publish_meters(float fall);

  int count() const { return count_; }
  const Channel& channel(int index) const { return *channels_[index]; }

 private:
  std::vector<std::unique_ptr<Channel>> channels_;
  int count_ = 0;
  Smoother ceiling_;
  Fade fade_;
};

}  // namespace rotunda
