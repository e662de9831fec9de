#pragma once

#include <cstdint>

#include "formats/score.h"
#include "show/edit.h"

namespace rotunda {

// Takes a show through a score, one grid step's edits at a time.
class ScorePlayer {
 public:
  // `score` must outlive the player. `file` is for messages, and `folder` is the show's.
  ScorePlayer(const Score& score, std::filesystem::path file, Value show,
              std::filesystem::path folder, int rate);

  bool finished() const { return next_ == score_.size(); }
  // The first frame of the first step at or after the next edit's time.
  std::int64_t next_frame() const;

  // Applies every edit that is due at `next_frame`, and gives their actions. A Refusal names the
  // score's line.
  std::vector<Change> advance();

  const Value& show() const { return show_; }
  std::string place() const;  // the file and the lines of the last `advance`

 private:
  int line_at_fault(const ScoreEdit& edit, const std::string& message) const;

  const Score& score_;
  std::filesystem::path file_;
  Value show_;
  EditRules rules_;
  int rate_;
  std::size_t previous_ = 0;
  std::size_t next_ = 0;
};

}  // namespace rotunda
