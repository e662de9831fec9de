#include <algorithm>

#include "nodes/file_player.h"
#include "nodes/playlist.h"

namespace rotunda {

// Control thread: puts the stream where `old` is now, a little before where it will take over.
void FilePlayer::follow(const FilePlayer* old) {
  const std::vector<int> matches = old ? match_entries(old->names_, names_) : std::vector<int>();
  const bool related = std::ranges::any_of(matches, [](int now) { return now >= 0; });
  succession_ = related ? old->succession_ : std::make_shared<Succession>();
  identities_.resize(names_.size());
  for (int& identity : identities_) identity = succession_->identities_given++;
  if (!related) return;

  generation_ = old->generation_ + 1;
  for (std::size_t entry = 0; entry < matches.size(); ++entry) {
    if (matches[entry] >= 0) identities_[matches[entry]] = old->identities_[entry];
  }
  const std::int64_t frame = old->reported_frame_;
  fallback_entry_ = surviving_follower(matches, old->timeline().entry_at(frame), timeline().size());
  reported_frame_ = same_place(*old, frame, 0, 0).value_or(timeline().start(fallback_entry_));
  stream_->jump(reported_frame_);
}

// The frame here, in `pass`, that is `frame` there; none if its entry was removed.
std::optional<std::int64_t> FilePlayer::same_place(const FilePlayer& old, std::int64_t frame,
                                                   std::int64_t old_pass, std::int64_t pass) const {
  const int entry = old.timeline().entry_at(frame, old_pass);
  const auto found = std::ranges::find(identities_, old.identities_[entry]);
  if (found == identities_.end()) return std::nullopt;
  return timeline().start(static_cast<int>(found - identities_.begin()), pass) + frame -
         old.timeline().start(entry, old_pass);
}

// Moves on within what has been read. A render never does, so that its samples cannot depend on
// when the edit was compiled.
bool FilePlayer::skip_to(std::int64_t frame) {
  const std::int64_t ahead = frame - stream_->position();
  if (!read_ahead_ || ahead < 0 || ahead >= stream_->ready()) return false;
  stream_->advance(static_cast<int>(ahead));
  return true;
}

// Audio thread, before either player has made this step.
void FilePlayer::take_over() {
  const FilePlayer* old = succession_->playing;
  // Edits can come faster than steps: then a player is on its way out before it has begun.
  if (old && old->generation_ > generation_) return;
  succession_->playing = this;
  if (!old) return;

  playing_ = old->playing_;
  loop_ = old->loop_;
  const auto place_in = [&](std::int64_t pass) {
    return old->ended_ ? std::optional(pass_start(pass + 1))
                       : same_place(*old, old->stream_->position(), old->pass_, pass);
  };
  const std::optional<std::int64_t> place = place_in(0);
  if (place) {
    begun_ = old->begun_;
    level_ = old->level_;
    guard_ = old->guard_;
    starved_ = old->starved_;
    jumped_to_ = old->jumped_to_ == old->stream_->position() ? *place : -1;
  }
  const std::int64_t frame = place.value_or(timeline().start(fallback_entry_));
  if (skip_to(frame)) {
    ended_ = !loop_ && frames_to_end() <= 0;
  } else if (place && loop_ && skip_to(place_in(1).value_or(frame))) {
    pass_ = 1;  // the list came round while the edit was on its way
  } else {
    jump(frame);
    if (read_ahead_) guard_ = Smoother(0);
  }
  seek_steps_left_ = old->seek_steps_left_;
  if (old->seek_frame_) seek_frame_ = same_place(*old, *old->seek_frame_, 0, 0);
}

}  // namespace rotunda
