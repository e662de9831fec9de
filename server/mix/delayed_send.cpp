#include "mix/delayed_send.h"

#include "dsp/kernels.h"

namespace rotunda {

void DelayedSend::slide(const Gains& gains, const Delays& delays, int steps, bool eased) {
  Voice& voice = voices_[current_];
  // Motion must not cut a drag's glide short.
  if (eased || !voice.eased || voice.steps_left == 0) {
    voice.steps_left = steps;
    voice.eased = eased;
  }
  for (Lane& lane : std::span(voice.lanes.data(), voice.count)) lane.gain_target = 0;
  for (int entry = 0; entry < gains.count; ++entry) {
    const auto [channel, gain] = gains.entries[entry];
    const double delay = std::clamp<double>(delays[entry], 0, longest_seconds) * rate_;
    int index = voice.index_of[channel];
    if (index >= voice.count || voice.lanes[index].channel != channel) {
      index = voice.count++;
      voice.index_of[channel] = static_cast<std::uint8_t>(index);
      voice.lanes[index] = {.channel = channel, .delay_target = delay};
    }
    Lane& lane = voice.lanes[index];
    lane.gain_target = gain;
    lane.delay_gap += static_cast<float>(lane.delay_target - delay);
    lane.delay_target = delay;
    longest_ = std::max(longest_, static_cast<int>(delay) + 4);
  }
}

bool DelayedSend::jump(const History* history, const Gains& gains, const Delays& delays,
                       int steps) {
  Voice& next = voices_[1 - current_];
  if (steps > 0 && next.sounding()) {
    next.presence.hurry(steps_in(fade_milliseconds, rate_));
    return false;
  }
  if (steps > 0 && history && gains.count > 0) {
    const double longest = *std::max_element(delays.begin(), delays.begin() + gains.count);
    if (history->frames_written() < std::min(longest, longest_seconds) * rate_ + 4) return false;
  }
  voices_[current_].presence.aim(0, steps);
  current_ = 1 - current_;
  next.history = history;
  next.count = next.steps_left = 0;
  next.presence = Smoother(0);
  next.presence.aim(1, steps);
  slide(gains, delays, 0, false);
  for (Lane& lane : std::span(next.lanes.data(), next.count)) lane.gain = lane.gain_target;
  at_once_ = steps == 0;
  return true;
}

void DelayedSend::Voice::advance(float level, bool at_once) {
  presence.advance();
  tap_count = 0;
  if (!sounding()) return;
  level *= equal_power(presence.value());
  const bool moving = steps_left > 0;
  const Easing easing(std::max(steps_left, 1));
  const float left = moving ? 1 - 1.0F / static_cast<float>(steps_left--) : 0;
  for (int index = count - 1; index >= 0; --index) {
    Lane& lane = lanes[index];
    const double delay = std::max(0.0, lane.delay_target + lane.delay_gap);
    if (moving && eased) {
      easing.advance(lane.gain, lane.gain_speed, lane.gain_target);
      easing.advance(lane.delay_gap, lane.delay_speed, 0);
    } else {
      lane.gain = lane.gain_target + (lane.gain - lane.gain_target) * left;
      lane.delay_gap *= left;
    }
    const float sent = lane.gain * level;
    const Ramp gain = Ramp::between(at_once ? sent : lane.sent, sent);
    lane.sent = sent;
    if (gain.start != 0 || sent != 0) {
      const double change = std::max(0.0, lane.delay_target + lane.delay_gap) - delay;
      taps[tap_count++] = {lane.channel, gain, delay, static_cast<float>(change / step_frames)};
    } else if (lane.gain == 0 && lane.gain_target == 0) {
      lane = lanes[--count];
      index_of[lane.channel] = static_cast<std::uint8_t>(index);
    }
  }
}

void DelayedSend::advance(float level) {
  for (Voice& voice : voices_) voice.advance(level, at_once_);
  at_once_ = false;
}

void DelayedSend::run(Signal* bus, Slice slice) const {
  for (const Voice& voice : voices_) {
    if (voice.tap_count == 0) continue;
    kernels.mix_delayed(*voice.history, std::span(voice.taps).first(voice.tap_count), bus, slice);
  }
}

}  // namespace rotunda
