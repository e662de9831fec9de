#include "mix/outputs/test_playback.h"

namespace rotunda {

void TestPlayback::advance(std::int64_t frame, int fade_steps) {
  const std::vector<float>& samples = signal_->samples;
  if (signal_->cancelled.load(std::memory_order_relaxed))
    fade_.start(0, played_ == 0 ? 0 : fade_steps);
  playing_ = played_ < samples.size() && fade_.value() > 0;
  if (!playing_) return signal_->finished.store(true, std::memory_order_release);

  if (played_ == 0) signal_->start_frame.store(frame, std::memory_order_release);
  fade_.advance();
  const Ramp fade = fade_.ramp();
  for (int index = 0; index < step_frames; ++index, ++played_)
    sound_[index] = played_ < samples.size() ? samples[played_] * fade.at(index) : 0;
}

}  // namespace rotunda
