#include "cli/score_player.h"

#include <fmt/core.h>

#include <algorithm>

#include "dsp/grid.h"
#include "formats/descriptor.h"

namespace rotunda {

ScorePlayer::ScorePlayer(const Score& score, std::filesystem::path file, Value show,
                         std::filesystem::path folder, int rate)
    : score_(score),
      file_(std::move(file)),
      show_(std::move(show)),
      rules_{.origin = EditRules::Origin::file, .folder = std::move(folder)},
      rate_(rate) {}

std::int64_t ScorePlayer::next_frame() const {
  // A time that is on a step stays there, even where its decimal is not exact in binary.
  constexpr double rounding = 1e-6;
  const double steps = score_[next_].time * rate_ / step_frames;
  return static_cast<std::int64_t>(std::ceil(steps - rounding)) * step_frames;
}

std::vector<Change> ScorePlayer::advance() {
  std::vector<Change> actions;
  previous_ = next_;
  for (const std::int64_t frame = next_frame(); !finished() && next_frame() == frame; ++next_) {
    const ScoreEdit& edit = score_[next_];
    try {
      Edited edited = apply_edit(show_, edit.changes, rules_);
      show_ = std::move(edited.show);
      actions.insert(actions.end(), edited.actions.begin(), edited.actions.end());
    } catch (const Refusal& refusal) {
      throw refusal.within(
          fmt::format("{}: line {}", file_place(file_), line_at_fault(edit, refusal.what())));
    }
  }
  return actions;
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
