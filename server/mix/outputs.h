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

// The last stage. All on the audio thread but for the Shown values.
//
//   time bus -> alignment -+-> own delay -> gain -> guard -> limiter -> meter
//           unaligned bus -+                 ^ the headphones join here
class Outputs {
 public:
  struct Delay {
    void tune(const OutputTuning::Delay& wanted, int steps);
    void run(Signal& signal, Slice slice);

    DelayLine* line = nullptr;
    DelayTap tap;
  };
  struct Channel {
    explicit Channel(double rate) : limiter(rate) {}

    OutputTuning::Channel::Use use = {};
    float own_level = 1;
    Smoother trim{1};
    Smoother gain;
    Delay alignment;
    Delay own;
    Limiter limiter;
    float peak = 0;
    Shown level;
    Shown limiter_gain{1};
  };

  explicit Outputs(double rate);

  // `steps` is 0 before any sound. `tuning` must last until the next one.
  void tune(const OutputTuning& tuning, int steps);
  void configure_master(const Settings& settings, int steps);
  void configure_speaker(int index, const Settings& settings, int steps);
  // The whole rig's fade, when starting and stopping.
  void fade(float target, int steps) { fade_.start(target, steps); }
  bool faded_out() const { return fade_.settled() && fade_.value() == 0; }

  void step();
  // Works on the buses in place.
  void run(Buses& buses, Slice slice);
  void publish_meters(float fall);

  int count() const { return count_; }
  const Channel& channel(int index) const { return *channels_[index]; }

 private:
  void aim_gain(Channel& channel, int steps) const;
  void finish(Channel& channel, Signal& signal, Slice slice);

  std::vector<std::unique_ptr<Channel>> channels_;
  std::array<Channel, 2> phones_;
  int count_ = 0;
  float master_level_ = 0;
  Smoother ceiling_;
  Fade fade_;
};

}  // namespace rotunda
