// What the output stage does to each slice of sound.

#include <utility>

#include "mix/outputs/outputs.h"

namespace rotunda {

Signal& Outputs::open_feed(int index) {
  Channel& channel = *channels_[index];
  if (!std::exchange(channel.fed, true)) channel.feed = {};
  return channel.feed;
}

void Outputs::mix_feeds(const Buses& buses, Slice slice) {
  for (const int index : mixed_) {
    const SpeakerMix* mix = channels_[index]->feed_mix;
    if (mix && mix->sounding()) mix->add_to(open_feed(index), buses, slice);
  }
}

// Bass is taken before the mains are aligned, and then aligned for the sub's own distance.
void Outputs::join_feeds_and_bass(Buses& buses, Slice slice) {
  for (int index = 0; index < count_; ++index) {
    if (std::exchange(channels_[index]->fed, false))
      kernels.add_scaled(channels_[index]->feed, {1, 0}, buses.speakers[index], slice);
  }
  const auto takes_bass = [](const Channel& sub) {
    return sub.bass_mix && sub.bass_mix->sounding();
  };
  for (const int index : mixed_) {
    Channel& sub = *channels_[index];
    if (!takes_bass(sub)) continue;
    sub.bass = {};
    sub.bass_mix->add_to(sub.bass, buses, slice);
    batch_.add(sub.bass, sub.bass_filters.stages());
  }
  batch_.run(slice);
  for (const int index : mixed_) {
    if (takes_bass(*channels_[index]))
      kernels.add_scaled(channels_[index]->bass, {1, 0}, buses.speakers[index], slice);
  }
}

void Outputs::delay(OutputDelay Channel::* which, Buses& buses, Slice slice) {
  for (const int index : delayed_) {
    OutputDelay& each = *channels_[index].*which;
    if (each.in_use()) each.begin(buses.speakers[index], batch_, slice);
  }
  batch_.run(slice);
  for (const int index : delayed_) (*channels_[index].*which).finish(buses.speakers[index], slice);
}

void Outputs::run(Buses& buses, Tests tests, Slice slice) {
  const auto is_on = [](const TestPlayback& test, int index, bool tuned) {
    return test.playing() && test.signal().channel == index && test.signal().tuned == tuned;
  };
  join_feeds_and_bass(buses, slice);
  noise.add_to(buses, slice);
  for (const auto& test : tests) {
    const int index = test->signal().channel;
    if (is_on(*test, index, true))
      kernels.add_scaled(test->sound(), {1, 0}, buses.speakers[index], slice);
  }

  delay(&Channel::alignment, buses, slice);
  for (int index = 0; index < count_; ++index) {
    Signal& signal = buses.speakers[index];
    const Ramp trim = channels_[index]->trim.ramp();
    if (trim.start != 1 || trim.slope != 0) kernels.scale(signal, trim, signal, slice);
    if (buses.has_unaligned) kernels.add_scaled(buses.unaligned[index], {1, 0}, signal, slice);
  }
  delay(&Channel::own, buses, slice);
  for (int index = 0; index < count_; ++index) {
    const Channel& channel = *channels_[index];
    if (!channel.idle()) batch_.add(buses.speakers[index], channel.filters.stages());
  }
  batch_.run(slice);

  for (int index = 0; index < count_; ++index) {
    const Signal* untuned = nullptr;
    for (const auto& test : tests) {
      if (!is_on(*test, index, false)) continue;
      if (!std::exchange(untuned, &untuned_)) untuned_ = {};
      kernels.add_scaled(test->sound(), channels_[index]->untuned_gain.ramp(), untuned_, slice);
    }
    finish(*channels_[index], buses.speakers[index], untuned, slice);
  }
  for (const auto& test : tests) {
    if (test->playing() && channels_[test->signal().channel]->limiter.gain() < 1)
      test->signal().limited.store(true, std::memory_order_relaxed);
  }
  for (int ear = 0; ear < 2; ++ear) finish(phones_[ear], buses.phones[ear], nullptr, slice);
  if (buses.ambisonic_order == 0) return;
  // A limiter on each channel would bend directions, and a float file cannot clip.
  for (Signal& signal : buses.ambisonic)
    kernels.scale_guarded(signal, phones_[0].gain.ramp(), slice);
}

// Gain comes after the delays and filters, so that a mute is neither late nor left ringing.
void Outputs::finish(Channel& channel, Signal& signal, const Signal* untuned, Slice slice) {
  const Ramp ceiling = ceiling_.ramp();
  if (!fade_.settled() || fade_.value() != 1) kernels.scale(signal, fade_.ramp(), signal, slice);
  float peak = kernels.scale_guarded(signal, channel.gain.ramp(), slice);
  if (untuned) {
    kernels.add_scaled(*untuned, fade_.ramp(), signal, slice);
    peak = kernels.scale_guarded(signal, {1, 0}, slice);
  }
  channel.limiter.process(signal, peak, ceiling, ceiling_.target(), slice);
  channel.peak = std::max(channel.peak, std::min(peak, ceiling.start));
}

}  // namespace rotunda
