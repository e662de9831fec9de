// How the output stage takes its settings.

#include "mix/outputs/outputs.h"

namespace rotunda {

using ChannelUse = OutputTuning::Channel::Use;

Outputs::Outputs(double rate)
    : noise(rate), rate_(rate), channels_(most_speakers), phones_{Channel(rate), Channel(rate)} {
  for (auto& channel : channels_) channel = std::make_unique<Channel>(rate);
  mixed_.reserve(most_speakers);
  delayed_.reserve(most_speakers);
}

void Outputs::aim_gain(Channel& channel, int steps) const {
  const bool speaker = channel.use == ChannelUse::speaker;
  const float own = speaker ? channel.own_level : 1;
  channel.gain.aim(channel.use == ChannelUse::none ? 0 : own * master_level_, steps);
  channel.untuned_gain.aim(speaker && !channel.muted ? master_level_ : 0, steps);
}

void Outputs::tune(const OutputTuning& tuning, int steps) {
  tuning_ = &tuning;
  const int before = count_;
  count_ = static_cast<int>(tuning.channels.size());
  mixed_.clear();
  delayed_.clear();
  for (int index = 0; index < count_; ++index) {
    const OutputTuning::Channel& wanted = tuning.channels[index];
    Channel& channel = *channels_[index];
    const int own_steps = channel.idle() ? 0 : steps;
    const int delay_steps = index < before ? steps : 0;
    channel.use = wanted.use;
    channel.trim.aim(wanted.trim, own_steps);
    const auto aim = [delay_steps](OutputDelay& each, const OutputTuning::Delay& to) {
      each.aim(to.line.get(), to.frames, delay_steps);
    };
    aim(channel.alignment, wanted.alignment);
    aim(channel.own, wanted.own);
    aim(channel.unaligned_delay, wanted.unaligned_delay);
    aim(channel.unaligned_bass_delay, wanted.unaligned_bass_delay);
    if (wanted.use != ChannelUse::none) channel.filters.aim(wanted.bands, rate_, own_steps);
    aim_gain(channel, steps);
    if (std::ranges::any_of(channel.delays(), &OutputDelay::in_use)) delayed_.push_back(index);

    // These always ease in, since a delay may bring their start out after the gain has risen.
    channel.feed_mix = wanted.feed.mix.get();
    if (channel.feed_mix) channel.feed_mix->aim(wanted.feed.weights, steps);
    channel.bass.tune(wanted.bass, tuning.crossover, rate_, steps);
    channel.unaligned_bass.tune(wanted.unaligned_bass, tuning.crossover, rate_, steps);
    if (channel.feed_mix || channel.bass.mix) mixed_.push_back(index);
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
  Channel& channel = *channels_[index];
  const float level = level_of<speaker_parameters>(settings);
  channel.own_level = settings.flag({speaker_parameters, "invert"}) ? -level : level;
  channel.muted = settings.flag({speaker_parameters, "mute"});
  aim_gain(channel, steps);
}

void Outputs::step() {
  ceiling_.advance();
  fade_.advance();
  noise.advance(*tuning_);
  for (int index = 0; index < count_; ++index) {
    Channel& channel = *channels_[index];
    channel.trim.advance();
    channel.gain.advance();
    channel.untuned_gain.advance();
    channel.filters.advance();
  }
  for (const int index : delayed_) {
    for (OutputDelay* each : channels_[index]->delays()) each->advance();
  }
  for (const int index : mixed_) {
    Channel& channel = *channels_[index];
    if (channel.feed_mix) channel.feed_mix->advance();
    channel.bass.advance();
    channel.unaligned_bass.advance();
  }
  for (Channel& ear : phones_) ear.gain.advance();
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
