#include "mix/outputs.h"

namespace rotunda {

using ChannelUse = OutputTuning::Channel::Use;

void Outputs::Delay::tune(const OutputTuning::Delay& wanted, int steps) {
  line = wanted.line.get();
  tap.aim(wanted.frames, steps);
}

void Outputs::Delay::run(Signal& signal, Slice slice) {
  if (slice.begin == 0) tap.advance(line->written());
  line->write(signal, slice);
  tap.read(*line, signal, slice);
}

Outputs::Outputs(double rate) : channels_(most_speakers), phones_{Channel(rate), Channel(rate)} {
  for (auto& channel : channels_) channel = std::make_unique<Channel>(rate);
}

void Outputs::aim_gain(Channel& channel, int steps) const {
  const float own = channel.use == ChannelUse::speaker ? channel.own_level : 1;
  channel.gain.aim(channel.use == ChannelUse::none ? 0 : own * master_level_, steps);
}

void Outputs::tune(const OutputTuning& tuning, int steps) {
  const int sounding = count_;
  count_ = static_cast<int>(tuning.channels.size());
  for (int index = 0; index < count_; ++index) {
    const OutputTuning::Channel& wanted = tuning.channels[index];
    Channel& channel = *channels_[index];
    const int own_steps = index < sounding ? steps : 0;
    channel.use = wanted.use;
    channel.trim.aim(wanted.trim, own_steps);
    channel.alignment.tune(wanted.alignment, own_steps);
    channel.own.tune(wanted.own, own_steps);
    aim_gain(channel, steps);
  }
}

void Outputs::configure_master(const Settings& settings, int steps) {
  master_level_ = level_of<master_parameters>(settings);
  // Rounded down, so that no sample exceeds the figure in dB however it is checked.
  const float ceiling = gain_from_decibels(settings.number({master_parameters, "ceiling"}));
  ceiling_.aim(std::nextafter(ceiling, 0.0F), steps);
  for (int index = 0; index < count_; ++index) aim_gain(*channels_[index], steps);
  for (Channel& ear : phones_) ear.gain.aim(master_level_, steps);
}

void Outputs::configure_speaker(int index, const Settings& settings, int steps) {
  channels_[index]->own_level = level_of<speaker_parameters>(settings);
  aim_gain(*channels_[index], steps);
}

void Outputs::step() {
  ceiling_.advance();
  fade_.advance();
  for (int index = 0; index < count_; ++index) {
    channels_[index]->trim.advance();
    channels_[index]->gain.advance();
  }
  for (Channel& ear : phones_) ear.gain.advance();
}

void Outputs::run(Buses& buses, Slice slice) {
  for (int index = 0; index < count_; ++index) {
    Channel& channel = *channels_[index];
    Signal& signal = buses.speakers[index];
    if (channel.alignment.line) channel.alignment.run(signal, slice);
    const Ramp trim = channel.trim.ramp();
    if (trim.start != 1 || trim.slope != 0) kernels.scale(signal, trim, signal, slice);
    if (buses.has_unaligned) kernels.add_scaled(buses.unaligned[index], {1, 0}, signal, slice);
    if (channel.own.line) channel.own.run(signal, slice);
    finish(channel, signal, slice);
  }
  for (int ear = 0; ear < 2; ++ear) finish(phones_[ear], buses.phones[ear], slice);
  if (buses.ambisonic_order == 0) return;
  // A limiter on each channel would bend directions, and a float file cannot clip.
  for (Signal& signal : buses.ambisonic)
    kernels.scale_guarded(signal, phones_[0].gain.ramp(), slice);
}

// Gain comes after the delays, so that a mute is not late.
void Outputs::finish(Channel& channel, Signal& signal, Slice slice) {
  const Ramp ceiling = ceiling_.ramp();
  if (!fade_.settled() || fade_.value() != 1) kernels.scale(signal, fade_.ramp(), signal, slice);
  const float peak = kernels.scale_guarded(signal, channel.gain.ramp(), slice);
  channel.limiter.process(signal, peak, ceiling, slice);
  channel.peak = std::max(channel.peak, std::min(peak, ceiling.start));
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
