#pragma once

#include <memory>
#include <vector>

#include "dsp/limiter.h"
#include "mix/outputs/noise_walk.h"
#include "mix/outputs/output_delay.h"
#include "mix/outputs/test_playback.h"

namespace rotunda {

// The last stage. All on the audio thread but for the Shown values.
//
//   time bus, feeds, sends, bass, noise -> alignment -+-> own delay -> filters -> gain -> limiter
//                                      unaligned bus -+       the headphones join here ^
class Outputs {
 public:
  using Tests = std::span<const std::shared_ptr<TestPlayback>>;

  struct Channel {
    explicit Channel(double rate) : limiter(rate) {}

    // Nothing of it can be heard, so its filters need not run.
    bool idle() const {
      return use == OutputTuning::Channel::Use::none && gain.settled() && gain.value() == 0;
    }

    OutputTuning::Channel::Use use = {};
    float own_level = 1;  // negative when it is inverted
    bool muted = false;
    Smoother trim{1};
    Smoother gain;
    Smoother untuned_gain;  // for a test signal that goes past the tuning
    Limiter limiter;
    float peak = 0;
    Shown level;
    Shown limiter_gain{1};
    bool fed = false;  // `feed` holds something in this slice
    SpeakerMix* feed_mix = nullptr;
    SpeakerMix* bass_mix = nullptr;
    OutputDelay alignment;
    OutputDelay own;
    FilterChain filters;
    FilterChain bass_filters;
    Signal feed;
    Signal bass;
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
  // Where to add what an output plays beside its bus. It starts each slice silent. Only solo takes
  // it to the headphones, where a downmix would double the mix.
  Signal& open_feed(int index);
  // Adds the downmixes and what delay speakers follow, once the buses are whole.
  void mix_feeds(const Buses& buses, Slice slice);
  // Works on the buses in place.
  void run(Buses& buses, Tests tests, Slice slice);
  void publish_meters(float fall);

  int count() const { return count_; }
  const Channel& channel(int index) const { return *channels_[index]; }

  NoiseWalk noise;

 private:
  void aim_gain(Channel& channel, int steps) const;

  // ---- outputs_run.cpp
  void join_feeds_and_bass(Buses& buses, Slice slice);
  void delay(OutputDelay Channel::* which, Buses& buses, Slice slice);
  void finish(Channel& channel, Signal& signal, const Signal* untuned, Slice slice);

  double rate_;
  const OutputTuning* tuning_ = nullptr;
  std::vector<std::unique_ptr<Channel>> channels_;
  std::array<Channel, 2> phones_;
  int count_ = 0;
  // These list the channels that have any use for a part, so that the others cost nothing.
  std::vector<int> mixed_, delayed_;
  float master_level_ = 0;
  Smoother ceiling_;
  Fade fade_;
  FilterBatch batch_;
  Signal untuned_;  // one channel's test signals
};

}  // namespace rotunda
