#include "engine/input_replay.h"

namespace rotunda {
namespace {

constexpr double replay_seconds_ahead = 1;

}  // namespace

InputReplay::InputReplay(const std::filesystem::path& file, int first_port, double rate)
    : stream_(std::make_shared<AudioStream>(AudioTimeline({measure_audio(file)}, rate),
                                            replay_seconds_ahead)),
      first_port_(first_port),
      fade_steps_(steps_in(fade_milliseconds, rate)),
      length_(stream_->reader().pass_start(1)),
      signals_(stream_->reader().channels()) {
  while (static_cast<double>(stream_->ready()) < rate / 2) stream_->refill();
}

// Each fade begins while there is still sound to fade.
void InputReplay::begin_step() {
  const int reserve = (fade_steps_ + 2) * step_frames;
  const bool ending =
      stopped_.load(std::memory_order_relaxed) || length_ - stream_->position() < reserve;
  if (ending && share_.value() == 0) finished_.store(true, std::memory_order_relaxed);
  const bool starved = stream_->ready() < (guard_.target() == 0 ? 2 * reserve : reserve);
  ready_ = stream_->ready() >= step_frames;
  share_.aim(ending ? 0 : 1, fade_steps_);
  guard_.aim(starved ? 0 : 1, fade_steps_);
  share_.advance();
  guard_.advance();
}

void InputReplay::mix(int channel, const float* live, Slice slice) {
  const Ramp share = share_.ramp();
  const Ramp guard = guard_.ramp();
  Signal& signal = signals_[channel];
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    const float recorded = ready_ ? stream_->frame(frame)[channel] * guard.at(frame) : 0;
    signal[frame] = recorded * share.at(frame) + live[frame - slice.begin] * (1 - share.at(frame));
  }
}

}  // namespace rotunda
