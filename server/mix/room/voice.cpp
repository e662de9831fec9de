#include "mix/room/voice.h"

#include "dsp/kernels.h"
#include "mix/room/parameters.h"

namespace rotunda {
namespace {

constexpr double trace_milliseconds = 40;

}  // namespace

// A reflection is late by at most the way from the listener to its wall and back.
RoomVoice::RoomVoice(double rate, int turn)
    : trace_steps_(steps_in(trace_milliseconds, rate)),
      turn_(turn),
      line_(static_cast<int>(2 * longest_wall / speed_of_sound * rate)) {}

bool RoomVoice::step(const Feed* feed, bool open, int steps) {
  if (listening_) {
    const Ramp gain = Ramp::between(gain_before_, gain_);
    if (kernels.scale_guarded(line_.next(), gain, {}) > 0) steps_to_sleep_ = line_.steps() + 1;
  } else if (steps_to_sleep_ > 0) {
    line_.next() = {};
  }
  const bool sounding = steps_to_sleep_ > 0;
  if (sounding) {
    line_.commit();
    --steps_to_sleep_;
  } else {
    waking_ = true;
    if (!feed) gone.store(true, std::memory_order_relaxed);
  }

  send_.aim(feed && open ? feed->reverb : 0, steps);
  send_.advance();
  const float gain = feed ? feed->level * send_.value() : 0;
  gain_before_ = steps == 0 ? gain : gain_;
  gain_ = gain;
  listening_ = feed && (gain_before_ != 0 || gain_ != 0);
  return sounding;
}

void RoomVoice::follow(const Feed& feed, std::int64_t step, const RoomShape& shape,
                       unsigned shape_version) {
  if (!waking_ && (fade_.running() || (step + turn_) % trace_steps_ != 0)) return;
  const Traced now{feed.position_at(step), feed.moves, shape_version, feed.rolloff};
  if (!waking_ && now == traced_) return;
  current_ = 1 - current_;
  paths_[current_].trace(feed, now.position, shape);
  // A glide is rounded to whole turns, so that the next fade can follow without a pause.
  const int turns = feed.jumps == jumps_ ? 1 : std::max(1, feed.jump_steps / trace_steps_);
  fade_.start(waking_ ? 0 : turns * trace_steps_);
  traced_ = now;
  jumps_ = feed.jumps;
  waking_ = false;
}

void RoomVoice::play(const Feed* feed, std::int64_t step, const RoomShape& shape,
                     unsigned shape_version, Signal* speakers, Signal* zones) {
  if (feed) follow(*feed, step, shape, shape_version);
  if (!fade_.running()) {
    play_paths(paths_[current_], unity, speakers, zones);
    return;
  }
  Signal falling;
  Signal rising;
  fade_.advance(falling, rising);
  play_paths(paths_[1 - current_], falling, speakers, zones);
  play_paths(paths_[current_], rising, speakers, zones);
}

void RoomVoice::play_paths(const RoomPaths& paths, const Signal& weight, Signal* speakers,
                           Signal* zones) const {
  reverb_kernels.fan_out(line_.past(0), weight, paths.zones(), zones);
  for (int wall = 0; wall < wall_count; ++wall) {
    const auto gains = paths.speakers(wall);
    if (gains.empty()) continue;
    reverb_kernels.fan_out(line_.ahead(paths.delay(wall)), weight, gains, speakers);
  }
}

}  // namespace rotunda
