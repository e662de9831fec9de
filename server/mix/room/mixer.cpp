#include "mix/room/mixer.h"

#include "mix/room/parameters.h"

namespace rotunda {

RoomMixer::RoomMixer(double rate)
    : rate_(rate),
      fade_steps_(steps_in(fade_milliseconds, rate)),
      shape_{.least = {}, .most = {}, .rate = rate},
      predelay_lines_(zone_count, DelayLine(static_cast<int>(longest_predelay * rate / 1000))) {}

void RoomMixer::adopt(RoomParcel& parcel, int steps) {
  std::swap(playing_, parcel);
  RoomShape shape = shape_;
  shape.zones = playing_.zones.get();
  shape.radius = playing_.radius;
  reshape(shape);
  channel_count_ = std::max(channel_count_, playing_.zones->rig->channel_count);
  for (const auto& tail : playing_.tails) {
    if (tail != playing_.tails.back()) {
      tail->leave(steps);
    } else {
      tail->enter(*playing_.taps, steps);
    }
  }
}

void RoomMixer::configure(const Settings& settings, int steps) {
  const auto size = settings.list({room_parameters, "size"});
  const double floor = std::min(settings.number({room_parameters, "ear_height"}), size[2] - 0.25);
  const double kept = 1 - settings.number({room_parameters, "absorption"});
  RoomShape shape = shape_;
  shape.least = {-size[0] / 2, -size[1] / 2, -floor};
  shape.most = {size[0] / 2, size[1] / 2, size[2] - floor};
  shape.reflected = static_cast<float>(std::sqrt(std::max(kept, 0.0))) *
                    gain_from_decibels(settings.number({room_parameters, "early"}));
  reshape(shape);

  const DecayTimes decay = decay_times_of(settings);
  decays_[0].aim(std::log(decay.low), steps);
  decays_[1].aim(std::log(decay.middle), steps);
  decays_[2].aim(std::log(decay.high), steps);
  if (steps == 0) decay_ = decay;
  level_.aim(level_of<room_parameters>(settings), steps);
  late_.aim(gain_from_decibels(settings.number({room_parameters, "late"})), steps);
  // What is sent is already a step old.
  const double frames = settings.number({room_parameters, "predelay"}) * rate_ / 1000;
  predelay_.aim(std::max(0, static_cast<int>(std::lround(frames)) - step_frames), steps);
}

void RoomMixer::reshape(const RoomShape& shape) {
  if (shape != shape_) ++shape_version_;
  shape_ = shape;
}

void RoomMixer::step(std::int64_t step) {
  level_.advance();
  late_.advance();
  predelay_.advance();
  for (Smoother& each : decays_) each.advance();
  if (!std::ranges::all_of(decays_, &Smoother::settled)) {
    decay_ = {std::exp(decays_[0].value()), std::exp(decays_[1].value()),
              std::exp(decays_[2].value())};
  }

  sounding_ = false;
  if (play_voices(step)) predelay_steps_left_ = steps_in(longest_predelay, rate_) + 2;
  const bool sent = predelay_steps_left_ > 0;
  if (sent) {
    begin_sounding();
    --predelay_steps_left_;
    for (int zone = 0; zone < zone_count; ++zone) {
      predelay_lines_[zone].write(sent_[zone], {});
      predelay_.read(predelay_lines_[zone], sent_[zone], {});
    }
  }
  play_tails(sent);
}

void RoomMixer::begin_sounding() {
  if (sounding_) return;
  sounding_ = true;
  sent_ = {};
  std::fill_n(speakers_.begin(), channel_count_, Signal{});
}

bool RoomMixer::play_voices(std::int64_t step) {
  const bool open = level_.target() != 0;
  for (const auto& [voice, feed] : playing_.members) {
    if (!voice->step(feed, open, step == 0 ? 0 : fade_steps_)) continue;
    begin_sounding();
    voice->play(feed, step, shape_, shape_version_, speakers_.data(), sent_.data());
  }
  return sounding_;
}

void RoomMixer::play_tails(bool sent) {
  for (const auto& tail : playing_.tails) {
    if (!sent && !tail->busy()) {
      tail->rest();
      continue;
    }
    begin_sounding();
    tail->play(sent ? &sent_ : nullptr, decay_, late_.ramp(), speakers_.data());
  }
}

void RoomMixer::add_to(Signal* speakers, Slice slice) {
  for (const auto& [voice, feed] : playing_.members) {
    if (feed) voice->listen(*feed, slice);
  }
  if (!sounding_) return;
  for (int channel = 0; channel < channel_count_; ++channel) {
    kernels.add_scaled(speakers_[channel], level_.ramp(), speakers[channel], slice);
  }
}

}  // namespace rotunda
