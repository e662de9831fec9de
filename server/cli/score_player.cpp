#include "cli/score_player.h"

#include <fmt/core.h>

#include <algorithm>

#include "dsp/grid.h"
#include "formats/descriptor.h"
#include "show/cues/check.h"

namespace rotunda {

ScorePlayer::ScorePlayer(const Score& score, std::filesystem::path file, Value show,
                         std::filesystem::path folder, int rate)
    : score_(score),
      file_(std::move(file)),
      show_(std::move(show)),
      rules_{.origin = EditRules::Origin::file, .folder = std::move(folder)},
      rate_(rate) {}

std::int64_t ScorePlayer::frame_of(double seconds) const {
  // A time that is on a step stays there, even where its decimal is not exact in binary.
  constexpr double rounding = 1e-6;
  const double steps = seconds * rate_ / step_frames;
  return static_cast<std::int64_t>(std::ceil(steps - rounding)) * step_frames;
}

std::int64_t ScorePlayer::next_edit_frame() const {
  return next_ == score_.size() ? INT64_MAX : frame_of(score_[next_].time);
}

std::int64_t ScorePlayer::next_frame() const {
  const std::optional<double> due = cues_.next_due();
  return std::min({next_edit_frame(), due ? frame_of(*due) : INT64_MAX,
                   cues_.fading() ? next_fade_frame_ : INT64_MAX});
}

std::vector<Change> ScorePlayer::advance() {
  const std::int64_t frame = next_frame();
  CueSetting setting{.seconds = static_cast<double>(frame) / rate_,
                     .origin = rules_.origin,
                     .folder = rules_.folder};
  std::vector<Change> actions;
  // A fade is stepped at its end too, so that a cue that follows starts from where it arrives.
  if (cues_.fading()) take(cues_.step(show_, setting), actions);
  next_fade_frame_ = frame + std::int64_t{steps_in(1000 * fade_step_seconds, rate_)} * step_frames;

  if (next_edit_frame() == frame) previous_ = next_;
  for (; next_edit_frame() == frame; ++next_) {
    const ScoreEdit& edit = score_[next_];
    try {
      const Edited edited = apply_edit(show_, edit.changes, rules_);
      take(edited, actions);
      cues_.notice(show_, edit.changes);
      for (const Change& action : edited.actions) {
        if (is_cue_command(action)) take(cues_.obey(show_, action, setting), actions);
      }
    } catch (const Refusal& refusal) {
      throw refusal.within(
          fmt::format("{}: line {}", file_place(file_), line_at_fault(edit, refusal.what())));
    }
  }
  for (auto due = cues_.next_due(); due && frame_of(*due) <= frame; due = cues_.next_due()) {
    setting.seconds = *due;
    take(cues_.start_due(show_, setting), actions);
  }
  return actions;
}

void ScorePlayer::take(Edited edited, std::vector<Change>& actions) {
  show_ = std::move(edited.show);
  for (Change& action : edited.actions) {
    if (!is_cue_address(action.address)) actions.push_back(std::move(action));
  }
  cue_problems_.insert(cues_.problems().begin(), cues_.problems().end());
}

// An edit is checked whole, so the line at fault is the one that first brings the same message.
int ScorePlayer::line_at_fault(const ScoreEdit& edit, const std::string& message) const {
  std::size_t sound = 0;  // changes that do not bring it
  std::size_t faulty = edit.changes.size();
  while (faulty - sound > 1) {
    const std::size_t count = (sound + faulty) / 2;
    try {
      apply_edit(show_, std::span(edit.changes).first(count), rules_);
      sound = count;
    } catch (const Refusal& refusal) {
      (message == refusal.what() ? faulty : sound) = count;
    }
  }
  return edit.lines[faulty - 1];
}

std::string ScorePlayer::place() const {
  int first = score_[previous_].lines.front();
  int last = first;
  for (std::size_t index = previous_; index < next_; ++index) {
    first = std::min(first, score_[index].lines.front());
    last = std::max(last, score_[index].lines.back());
  }
  return first == last ? fmt::format("{}: line {}", file_place(file_), first)
                       : fmt::format("{}: lines {} to {}", file_place(file_), first, last);
}

}  // namespace rotunda
