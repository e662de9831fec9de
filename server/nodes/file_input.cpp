#include "nodes/file_input.h"

#include <fmt/core.h>

#include <optional>

#include "formats/audio_stream.h"
#include "nodes/input.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

class FileInput final : public Node {
 public:
  FileInput(std::shared_ptr<AudioStream> stream, double rate, bool live)
      : stream_(std::move(stream)),
        signals_(stream_->reader().channels()),
        rate_(rate),
        live_(live),
        fade_steps_(steps_in(fade_milliseconds, rate)),
        edge_steps_(steps_in(edge_milliseconds, rate)) {
    for (const Signal& signal : signals_) outlets.push_back(&signal);
    processes = false;  // `step` fills the outlets, so slices cannot change the sound
  }

  void configure(const Settings& settings, int /*steps*/) override {
    const bool playing = settings.flag(playing_slot);
    const bool loop = settings.flag(loop_slot);
    const bool starts_again = ended_ && ((playing && !playing_) || (loop && !loop_));
    if (starts_again && !seek_frame_) act(seek_slot.index, 0);
    playing_ = playing;
    loop_ = loop;
    // Live, the reader is far ahead, so it always reads on into the next pass.
    if (!live_) stream_->reader().set_repeating(loop);
  }

  void act(std::size_t slot, double seconds) override {
    if (slot != seek_slot.index) return;
    seek_frame_ = std::clamp<std::int64_t>(std::llround(seconds * rate_), 0, pass_start(1));
    seek_steps_left_ = begun_ ? file_seek_steps(rate_) : 0;
  }

  int step(const Scene& /*scene*/) override {
    const bool was_silent = level_.value() == 0 && level_.target() == 0;
    if (seek_frame_ && was_silent) jump(*std::exchange(seek_frame_, std::nullopt));
    const bool seeking = seek_frame_ || seek_steps_left_ > 0;
    if (seek_steps_left_ > 0) --seek_steps_left_;
    if (live_) guard_against_gaps(was_silent);

    // A long fade from the very start would blunt the first note.
    const int rise_steps = stream_->position() == 0 ? edge_steps_ : fade_steps_;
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
    reported_frame_.store(seek_frame_.value_or(played), std::memory_order_relaxed);
    return silent && !seeking ? until_woken : 1;
  }

  void report(Value& readings) const override {
    const double length = stream_->reader().seconds();
    readings.edit("position") = std::min(static_cast<double>(reported_frame_) / rate_, length);
    readings.edit("length") = length;
  }

 private:
  static constexpr Slot playing_slot{input_parameters, "playing"};
  static constexpr Slot loop_slot{input_parameters, "loop"};
  static constexpr Slot seek_slot{input_parameters, "seek"};
  static constexpr double edge_milliseconds = 5;

  std::int64_t pass_start(std::int64_t pass) const { return stream_->reader().pass_start(pass); }
  std::int64_t frames_to_end() const { return pass_start(pass_ + 1) - stream_->position(); }

  void jump(std::int64_t frame) {
    stream_->jump(frame);
    pass_ = 0;
    ending_ = false;
    ended_ = !loop_ && frames_to_end() <= 0;
  }

  // Fades out before the file ends or the ring runs dry, while there is still sound to fade.
  void guard_against_gaps(bool silent) {
    const int reserve = (fade_steps_ + 2) * step_frames;
    starved_ = stream_->ready() < (starved_ ? 2 * reserve : reserve);
    ending_ = !loop_ && (ending_ || frames_to_end() < (edge_steps_ + 1) * step_frames);
    guard_.aim(starved_ || ending_ ? 0 : 1, silent ? 0 : ending_ ? edge_steps_ : fade_steps_);
    if (ending_ && guard_.value() == 0) ended_ = true;
  }

  // Returns how many frames of the step it filled.
  int play() {
    const Ramp gain =
        Ramp::between(level_.ramp().start * guard_.ramp().start, level_.value() * guard_.value());
    int done = 0;
    while (done < step_frames) {
      if (frames_to_end() <= 0 && !begin_next_pass()) break;
      const int count =
          static_cast<int>(std::min<std::int64_t>(step_frames - done, frames_to_end()));
      while (!live_ && stream_->ready() < count) stream_->refill();
      const bool ready = stream_->ready() >= count;
      for (int offset = 0; offset < count; ++offset, ++done) {
        const float* frame = ready ? stream_->frame(offset) : silence.data();
        for (Signal& signal : signals_) signal[done] = *frame++ * gain.at(done);
      }
      stream_->advance(count);
    }
    return done;
  }

  bool begin_next_pass() {
    // Live, only the guard ends a file: a loop switched off at the last moment needs its fade.
    if (!live_ && !loop_) {
      ended_ = true;
      return false;
    }
    ++pass_;
    if (!live_ && stream_->reader().ran_out()) jump(0);
    return true;
  }

  std::shared_ptr<AudioStream> stream_;
  std::vector<Signal> signals_;
  double rate_;
  bool live_;
  int fade_steps_;
  int edge_steps_;

  bool playing_ = false;
  bool loop_ = false;
  bool begun_ = false;
  bool starved_ = false;
  bool ending_ = false;
  bool ended_ = false;
  std::int64_t pass_ = 0;
  std::optional<std::int64_t> seek_frame_;  // waits for the fade out
  int seek_steps_left_ = 0;
  Smoother level_;     // play, pause and seek; the position stands still while it is 0
  Smoother guard_{1};  // the position runs on whatever this is
  std::atomic<std::int64_t> reported_frame_ = 0;
};

static_assert(most_source_channels <= step_frames, "`silence` stands in for a missing frame.");

// Until a file is chosen.
class NoFileInput final : public Node {
 public:
  NoFileInput() {
    outlets = {&silence};
    processes = false;
  }

  void configure(const Settings& /*settings*/, int /*steps*/) override {}
  void report(Value& readings) const override {
    readings.edit("position") = 0;
    readings.edit("length") = 0;
  }
};

std::shared_ptr<AudioStream> open_file_stream(const NodeSetup& setup, const std::string& name) {
  constexpr double live_seconds_ahead = 0.6;
  std::shared_ptr<AudioStream> stream;
  try {
    stream = std::make_shared<AudioStream>(setup.folder / name, setup.rate,
                                           setup.disk != nullptr ? live_seconds_ahead : 0);
  } catch (const Refusal& refusal) {
    throw Refusal("file", fmt::format("{}: {}", quote(name), refusal.cause()));
  }
  if (stream->reader().channels() > most_source_channels) {
    throw Refusal("file",
                  fmt::format("{} has {} channels, and a source takes at most {}", quote(name),
                              stream->reader().channels(), most_source_channels));
  }
  return stream;
}

}  // namespace

std::unique_ptr<Node> make_file_input(const NodeSetup& setup) {
  const std::string& name = setup.values["file"].text();
  if (name.empty()) return std::make_unique<NoFileInput>();
  const std::shared_ptr<AudioStream> stream = open_file_stream(setup, name);
  if (setup.disk != nullptr) {
    // Enough to start on at once, even with the longest period.
    while (static_cast<double>(stream->ready()) < setup.rate / 4) stream->refill();
    setup.disk->add(stream);
  }
  return std::make_unique<FileInput>(stream, setup.rate, setup.disk != nullptr);
}

}  // namespace rotunda
