#include "nodes/file_player.h"

#include <algorithm>

#include "nodes/file_input.h"
#include "nodes/input.h"
#include "nodes/playlist.h"

namespace rotunda {

static_assert(most_source_channels <= step_frames, "`silence` stands in for a missing frame.");

FilePlayer::FilePlayer(const NodeSetup& setup, std::vector<std::string> names,
                       AudioTimeline timeline)
    : names_(std::move(names)),
      signals_(timeline.channels()),
      rate_(setup.rate),
      read_ahead_(setup.disk != nullptr),
      live_(read_ahead_ || setup.as_live),
      fade_steps_(steps_in(fade_milliseconds, rate_)),
      edge_steps_(steps_in(file_edge_milliseconds, rate_)) {
  constexpr double live_seconds_ahead = 0.6;
  stream_ =
      std::make_shared<AudioStream>(std::move(timeline), read_ahead_ ? live_seconds_ahead : 0);
  for (const Signal& signal : signals_) outlets.push_back(&signal);
  processes = false;  // `step` fills the outlets, so slices cannot change the sound
  follow(dynamic_cast<const FilePlayer*>(setup.replaced));
  state_numbers = 32;
  if (!read_ahead_) return;
  // Enough to start on at once, even with the longest period.
  while (static_cast<double>(stream_->ready()) < rate_ / 4) stream_->refill();
  setup.disk->add(stream_);
}

void FilePlayer::configure(const Settings& settings, int /*steps*/) {
  if (!std::exchange(configured_, true)) take_over();
  const bool playing = settings.flag({input_parameters, "playing"});
  const bool loop = settings.flag({input_parameters, "loop"});
  const bool starts_again = ended_ && ((playing && !playing_) || (loop && !loop_));
  if (starts_again && !seek_frame_) seek(0);
  playing_ = playing;
  loop_ = loop;
  // Live, the reader is far ahead, so it always reads on into the next pass.
  if (!live_) stream_->reader().set_repeating(loop);
}

void FilePlayer::act(std::size_t slot, double value) {
  const AudioTimeline& list = timeline();
  const int entry =
      seek_frame_ ? list.entry_at(*seek_frame_) : list.entry_at(stream_->position(), pass_);
  if (slot == Slot(input_parameters, "seek").index) {
    const std::int64_t offset = std::max<std::int64_t>(std::llround(value * rate_), 0);
    seek(std::min(list.start(entry) + offset, list.start(entry + 1)));
  } else if (const auto chosen = entry_for_command(slot, value, entry, list.size(), loop_)) {
    seek(list.start(*chosen));
  }
}

void FilePlayer::seek(std::int64_t frame) {
  seek_frame_ = frame;
  seek_steps_left_ = begun_ ? file_seek_steps(rate_) : 0;
}

void FilePlayer::report(Value& readings) const {
  const std::int64_t frame = reported_frame_;
  const int entry = timeline().entry_at(frame);
  const double length = timeline().entries()[entry].seconds();
  const double position = static_cast<double>(frame - timeline().start(entry)) / rate_;
  readings.edit("entry") = entry + 1;
  readings.edit("position") = std::min(position, length);
  readings.edit("length") = length;
  readings.edit("channel_count") = outlets.size();
}

int FilePlayer::step(const Scene& /*scene*/) {
  const bool was_silent = level_.value() == 0 && level_.target() == 0;
  if (seek_frame_ && was_silent) jump(*std::exchange(seek_frame_, std::nullopt));
  const bool seeking = seek_frame_ || seek_steps_left_ > 0;
  if (seek_steps_left_ > 0) --seek_steps_left_;
  if (live_) guard_against_gaps(was_silent);

  // A long fade from the very start would blunt the first note.
  const std::int64_t position = stream_->position();
  const bool at_start =
      position == jumped_to_ && position == timeline().start(timeline().entry_at(position));
  const int rise_steps = at_start ? edge_steps_ : fade_steps_;
  const bool wanted = playing_ && !seeking && !ended_;
  level_.aim(wanted ? 1 : 0, !begun_ || ended_ ? 0 : wanted ? rise_steps : fade_steps_);
  begun_ = true;
  level_.advance();
  guard_.advance();

  const bool silent = level_.settled() && level_.value() == 0;
  const int frames = silent ? 0 : play();
  for (Signal& signal : signals_)
    std::fill(signal.data() + frames, signal.data() + step_frames, 0.0F);
  const std::int64_t played = ended_ ? pass_start(1) : stream_->position() - pass_start(pass_);
  playhead = seek_frame_.value_or(played);
  reported_frame_.store(playhead, std::memory_order_relaxed);
  return silent && !seeking ? until_woken : 1;
}

void FilePlayer::jump(std::int64_t frame) {
  stream_->jump(frame);
  jumped_to_ = frame;
  pass_ = 0;
  ending_ = false;
  ended_ = !loop_ && frames_to_end() <= 0;
}

// Fades out before the file ends or the ring runs dry, while there is still sound to fade.
void FilePlayer::guard_against_gaps(bool silent) {
  const int reserve = (fade_steps_ + 2) * step_frames;
  starved_ = read_ahead_ && stream_->ready() < (starved_ ? 2 * reserve : reserve);
  ending_ = !loop_ && (ending_ || frames_to_end() < (edge_steps_ + 1) * step_frames);
  guard_.aim(starved_ || ending_ ? 0 : 1, silent ? 0 : ending_ ? edge_steps_ : fade_steps_);
  if (ending_ && guard_.value() == 0) ended_ = true;
}

// Returns how many frames of the step it filled.
int FilePlayer::play() {
  const Ramp gain =
      Ramp::between(level_.ramp().start * guard_.ramp().start, level_.value() * guard_.value());
  int done = 0;
  while (done < step_frames) {
    if (frames_to_end() <= 0 && !begin_next_pass()) break;
    const int count = static_cast<int>(std::min<std::int64_t>(step_frames - done, frames_to_end()));
    while (!read_ahead_ && stream_->ready() < count) stream_->refill();
    const bool ready = stream_->ready() >= count;
    for (int offset = 0; offset < count; ++offset, ++done) {
      const float* frame = ready ? stream_->frame(offset) : silence.data();
      for (Signal& signal : signals_) signal[done] = *frame++ * gain.at(done);
    }
    stream_->advance(count);
  }
  return done;
}

bool FilePlayer::begin_next_pass() {
  // Live, only the guard ends a file: a loop switched off at the last moment needs its fade.
  if (!live_ && !loop_) {
    ended_ = true;
    return false;
  }
  ++pass_;
  if (!live_ && stream_->reader().ran_out()) jump(0);
  return true;
}

}  // namespace rotunda
