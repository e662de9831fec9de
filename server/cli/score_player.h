#pragma once

#include <cstdint>
#include <set>

#include "formats/score.h"
#include "show/cues/cue_player.h"

namespace rotunda {

// Takes a show through a score, and the cues and fades that it fires, one grid step at a time.
class ScorePlayer {
 public:
  // `score` must outlive the player. `file` is for messages, and `folder` is the show's.
  ScorePlayer(const Score& score, std::filesystem::path file, Value show,
              std::filesystem::path folder, int rate);

  bool finished() const { return next_frame() == INT64_MAX; }
  // The first frame of the first step at or after the next edit's time, or a fade's next step.
  std::int64_t next_frame() const;

  // Applies every edit that is due at `next_frame`, and gives their actions. A Refusal names the
  // score's line.
  std::vector<Change> advance();

  const Value& show() const { return show_; }
  std::string place() const;  // the file and the lines of the last `advance`
  // What cues and recalls have had to leave out so far.
  const std::set<std::string>& cue_problems() const { return cue_problems_; }

 private:
  std::int64_t frame_of(double seconds) const;
  std::int64_t next_edit_frame() const;
  void take(Edited edited, std::vector<Change>& actions);
  int line_at_fault(const ScoreEdit& edit, const std::string& message) const;

  const Score& score_;
  std::filesystem::path file_;
  Value show_;
  EditRules rules_;
  int rate_;
  CuePlayer cues_;
  std::int64_t next_fade_frame_ = 0;
  std::set<std::string> cue_problems_;
  std::size_t previous_ = 0;
  std::size_t next_ = 0;
};

}  // namespace rotunda
