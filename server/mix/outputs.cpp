#include "mix/outputs.h"

namespace rotunda {

Outputs::Outputs(double rate) : channels_(most_speakers) {
  for (auto& channel : channels_) channel = std::make_unique<Channel>(rate);
}

void Outputs::tune(const OutputTuning& tuning, int steps) {
  ceiling_.aim(tuning.ceiling, steps);
  const int sounding = count_;
  count_ = static_cast<int>(tuning.channels.size());
  for (int index = 0; index < count_; ++index) {
    const OutputTuning::Channel& wanted = tuning.channels[index];
    Channel& channel = *channels_[index];
    channel.gain.aim(wanted.gain, steps);
    channel.line = wanted.line.get();
    channel.tap.aim(wanted.delay, index < sounding ? steps : 0);
  }
}

void Outputs::step() {
  ceiling_.advance();
  fade_.advance();
  for (int index = 0; index < count_; ++index) {
    Channel& channel = *channels_[index];
    channel.gain.advance();
    if (channel.line) channel.tap.advance(channel.line->written());
  }
}

void Outputs::run(Buses& buses, Slice slice) {
  const Ramp ceiling = ceiling_.ramp();
  const bool fading = !fade_.settled() || fade_.value() != 1;
  for (int index = 0; index < count_; ++index) {
    Channel& channel = *channels_[index];
    Signal& signal = buses.speakers[index];
    if (channel.line) {
      channel.line->write(signal, slice);
      channel.tap.read(*channel.line, signal, slice);
    }
    // Gain comes after the delay, so that a mute is not late.
    if (fading) kernels.scale(signal, fade_.ramp(), signal, slice);
    const float peak = kernels.scale_guarded(signal, channel.gain.ramp(), slice);
    channel.limiter.process(signal, peak, ceiling, slice);
    channel.peak = std::max(channel.peak, std::min(peak, ceiling.start));
  }
}

void Outputs::publish_meters(float fall) {
  for (int index = 0; index < count_; ++index) {
    Channel& channel = *channels_[index];
    channel.level.rise_or_fall(channel.peak, fall);
    channel.limiter_gain.set(channel.limiter.gain());
    channel.peak = 0;
  }
}

}  // namespace rotunda
