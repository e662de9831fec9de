#include "mix/panned_send.h"

#include "dsp/smoother.h"

namespace rotunda {

void PannedSend::aim(const Gains& gains) {
  for (int index = 0; index < count_; ++index) lanes_[index].target = 0;
  for (const auto& [channel, gain] : gains) {
    int index = index_of_[channel];
    if (index >= count_ || send.taps[index].channel != channel) {
      index = count_++;
      index_of_[channel] = static_cast<std::uint8_t>(index);
      send.taps[index] = {channel, 0, 0};
      lanes_[index] = {};
    }
    lanes_[index].target = gain;
  }
}

void PannedSend::ramp(std::int64_t step, int stride, float level) {
  // An edit may cut the last ramp short.
  const float undone =
      step - send.origin >= stride_ ? 0 : 1 - static_cast<float>(step - send.origin) / stride_;
  for (int index = 0; index < count_; ++index) {
    Lane& lane = lanes_[index];
    float& start = send.taps[index].start;
    start = lane.end + (start - lane.end) * undone;
    lane.previous = lane.value + (lane.previous - lane.value) * undone;
    lane.value = lane.target;
  }
  if (stride == 0) glide_left_ = 0;
  if (gliding()) {
    level *= ease();
  } else {
    strength_.value = -1;
  }

  const float per_frame = stride > 0 ? 1.0F / static_cast<float>(stride * step_frames) : 0;
  bool moves = false;
  for (int index = count_ - 1; index >= 0; --index) {
    Lane& lane = lanes_[index];
    Send::Tap& tap = send.taps[index];
    lane.end = lane.value * level;
    if (stride == 0) tap.start = lane.end;
    tap.slope = (lane.end - tap.start) * per_frame;
    moves = moves || tap.start != lane.end;
    if (tap.start == 0 && lane.value == 0 && lane.target == 0) drop(index);
  }
  stride_ = stride;
  send.origin = step;
  send.count = moves || level != 0 ? count_ : 0;
}

// Moves each gain one step along its glide, and returns the factor that keeps their power.
float PannedSend::ease() {
  const Easing easing(glide_left_--);
  float power_before = 0;
  float power = 0;
  float power_wanted = 0;
  for (Lane& lane : std::span(lanes_.data(), count_)) {
    lane.value = lane.previous;
    easing.advance(lane.value, lane.speed, lane.target);
    power_before += lane.previous * lane.previous;
    power += lane.value * lane.value;
    power_wanted += lane.target * lane.target;
  }
  if (strength_.value < 0) strength_ = {.value = std::sqrt(power_before)};
  easing.advance(strength_.value, strength_.speed, std::sqrt(power_wanted));
  if (!keeps_power || glide_left_ == 0 || power < 1e-12F) return 1;
  // Gains of opposite signs could cancel on the way; do not make up for more than 12 dB.
  return std::min(strength_.value / std::sqrt(power), 4.0F);
}

void PannedSend::drop(int index) {
  --count_;
  send.taps[index] = send.taps[count_];
  lanes_[index] = lanes_[count_];
  index_of_[send.taps[index].channel] = static_cast<std::uint8_t>(index);
}

}  // namespace rotunda
