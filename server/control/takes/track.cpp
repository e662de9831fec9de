#include "control/takes/track.h"

#include <algorithm>

namespace rotunda {
namespace {

constexpr std::int64_t track_piece_frames = 4096;
constexpr const char* disk_too_slow = "the disk is too slow";

}  // namespace

Track::Track(std::shared_ptr<const AudioTap> tap, std::filesystem::path file, int rate,
             std::int64_t start)
    : tap_(std::move(tap)), file_(std::move(file)), rate_(rate), start_(start), next_(start) {}

template <typename Work>
bool Track::attempt(const Work& work) {
  try {
    if (!wav_) wav_.emplace(file_, static_cast<int>(tap_->ports().size()), rate_);
    work();
    return true;
  } catch (const Refusal& refusal) {
    problem_ = file_.filename().string() + " " + refusal.cause();
    return false;
  }
}

void Track::lose(std::int64_t frames, const char* cause) {
  if (frames == 0) return;
  lost_ += frames;
  problem_ = cause;
}

void Track::copy(std::int64_t limit, bool room) {
  if (tap_->first() < 0) return;
  next_ = std::max(next_, tap_->first());
  const std::int64_t end = std::min(limit, tap_->end());
  while (next_ < end) {
    const std::int64_t oldest = tap_->oldest();
    if (!room || next_ < oldest) {
      // Well clear of the oldest, or it would be overtaken again at once.
      const std::int64_t onwards = room ? std::min(end, (oldest + tap_->end()) / 2) : end;
      lose(onwards - next_, room ? disk_too_slow : "the disk is full");
      next_ = onwards;
      continue;
    }
    const std::int64_t count = std::min(track_piece_frames, end - next_);
    piece_.resize(count * tap_->ports().size());
    const std::int64_t missed = tap_->read(next_, piece_);
    lose(missed, disk_too_slow);
    if (!attempt([this] { wav_->write(next_ - start_, piece_); })) lost_ += count - missed;
    next_ += count;
  }
}

void Track::refresh() {
  attempt([this] { wav_->refresh(); });
}

void Track::finish(std::int64_t end) {
  attempt([&] { wav_->finish(end - start_); });
}

}  // namespace rotunda
