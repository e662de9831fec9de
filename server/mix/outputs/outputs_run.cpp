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
    if (!mix || !mix->sounding()) continue;
    mix->add_to(open_feed(index), buses.speakers, slice);
    if (buses.has_unaligned) mix->add_to(open_feed(index), buses.unaligned, slice);
  }
}

void Outputs::take_bass(BassPath Channel::* which, const SpeakerSignals& mains,
                        SpeakerSignals& subs, Slice slice) {
  for (const int index : mixed_) {
    BassPath& bass = *channels_[index].*which;
    if (!bass.sounding()) continue;
    bass.sum = {};
    bass.mix->add_to(bass.sum, mains, slice);
    batch_.add(bass.sum, bass.low_pass.stages());
  }
  batch_.run(slice);
  for (const int index : mixed_) {
    const BassPath& bass = *channels_[index].*which;
    if (bass.sounding()) kernels.add_scaled(bass.sum, {1, 0}, subs[index], slice);
  }
}

void Outputs::delay(OutputDelay Channel::* which, SpeakerSignals& bus, Slice slice) {
  for (const int index : delayed_) {
    OutputDelay& each = *channels_[index].*which;
    if (each.in_use()) each.begin(bus[index], batch_, slice);
  }
  batch_.run(slice);
  for (const int index : delayed_) (*channels_[index].*which).finish(bus[index], slice);
}

// Bass is taken before the mains are aligned, and then aligned for the sub's own distance. Noise
// and test signals come after that, so that they sound on one speaker alone.
void Outputs::gather(Buses& buses, Tests tests, Slice slice) {
  for (int index = 0; index < count_; ++index) {
    if (std::exchange(channels_[index]->fed, false))
      kernels.add_scaled(channels_[index]->feed, {1, 0}, buses.speakers[index], slice);
  }
  take_bass(&Channel::bass, buses.speakers, buses.speakers, slice);
  if (buses.has_unaligned && !mixed_.empty()) {
    std::copy_n(buses.unaligned.begin(), count_, unaligned_bass_.begin());
    delay(&Channel::unaligned_bass_delay, unaligned_bass_, slice);
    take_bass(&Channel::unaligned_bass, unaligned_bass_, buses.unaligned, slice);
  }
  noise.add_to(buses, slice);
  for (const auto& test : tests) {
    if (test->playing() && test->signal().tuned)
      kernels.add_scaled(test->sound(), {1, 0}, buses.speakers[test->signal().channel], slice);
  }
}

void Outputs::align_and_filter(Buses& buses, Slice slice) {
  delay(&Channel::alignment, buses.speakers, slice);
  if (buses.has_unaligned) delay(&Channel::unaligned_delay, buses.unaligned, slice);
  for (int index = 0; index < count_; ++index) {
    Signal& signal = buses.speakers[index];
    const Ramp trim = channels_[index]->trim.ramp();
    if (trim.start != 1 || trim.slope != 0) kernels.scale(signal, trim, signal, slice);
    if (buses.has_unaligned) kernels.add_scaled(buses.unaligned[index], {1, 0}, signal, slice);
  }
  delay(&Channel::own, buses.speakers, slice);
  for (int index = 0; index < count_; ++index) {
    const Channel& channel = *channels_[index];
    if (!channel.idle()) batch_.add(buses.speakers[index], channel.filters.stages());
  }
  batch_.run(slice);
}

void Outputs::run(Buses& buses, Tests tests, Slice slice) {
  gather(buses, tests, slice);
  align_and_filter(buses, slice);
  for (int index = 0; index < count_; ++index) {
    const Signal* untuned = nullptr;
    for (const auto& test : tests) {
      if (!test->playing() || test->signal().tuned || test->signal().channel != index) continue;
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
