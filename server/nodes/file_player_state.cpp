// What a take keeps of a file's player.

#include "dsp/state_list.h"
#include "nodes/file_input.h"
#include "nodes/file_player.h"

namespace rotunda {

// Places are kept in seconds, so that they suit another rate.
void FilePlayer::keep_state(StateList& state) {
  const auto seconds_of = [this](std::int64_t frame) { return static_cast<double>(frame) / rate_; };
  const auto frame_of = [this](double seconds) {
    return std::llround(std::clamp(seconds * rate_, 0.0, static_cast<double>(pass_start(1))));
  };
  double position = seconds_of(stream_->position() - pass_start(pass_));
  double sought = seek_frame_ ? seconds_of(*seek_frame_) : -1;
  int pass = static_cast<int>(pass_);
  bool ended = ended_;
  bool just_jumped = jumped_to_ == stream_->position();
  const bool loaded = state.keep("place", position, pass, sought, ended, just_jumped);

  if (state.use() == StateList::Use::rejoin) {
    if (!loaded) return;
    // It will be silent while it seeks, and comes back where it would have been by then.
    const int late = playing_ && begun_ ? file_seek_steps(rate_) * step_frames : 0;
    const std::int64_t frame = sought >= 0 ? frame_of(sought) : frame_of(position) + late;
    const std::int64_t end = pass_start(1);
    return seek(loop_ ? frame % end : ended ? end : std::min(frame, end));
  }
  if (loaded) {
    pass = std::max(pass, 0);
    jump(std::min<std::int64_t>(pass_start(pass) + frame_of(position), pass_start(pass + 1)));
    pass_ = pass;
    ended_ = ended;
    begun_ = true;
    if (!just_jumped) jumped_to_ = -1;
    seek_frame_ = sought >= 0 ? std::optional<std::int64_t>(frame_of(sought)) : std::nullopt;
  }
  state.keep("fades", level_, guard_, seek_steps_left_, ending_);
}

}  // namespace rotunda
