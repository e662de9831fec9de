#pragma once

#include <memory>
#include <vector>

#include "mix/outputs/noise_walk.h"
#include "mix/outputs/output_channel.h"
#include "mix/outputs/test_playback.h"

namespace rotunda {

// The last stage. All on the audio thread but for the Shown values.
//
//   time bus, feeds, sends, bass, noise -> alignment -+-> own delay -> filters -> gain -> limiter
//                                      unaligned bus -+       the headphones join here ^
class Outputs {
 public:
  using Tests = std::span<const std::shared_ptr<TestPlayback>>;

  using Channel = OutputChannel;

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
  void take_bass(BassPath Channel::* which, const SpeakerSignals& mains, SpeakerSignals& subs,
                 Slice slice);
  void delay(OutputDelay Channel::* which, SpeakerSignals& bus, Slice slice);
  void gather(Buses& buses, Tests tests, Slice slice);
  void align_and_filter(Buses& buses, Slice slice);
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
  SpeakerSignals unaligned_bass_;
  Signal untuned_;  // one channel's test signals
};

}  // namespace rotunda
