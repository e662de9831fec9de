#pragma once

#include <filesystem>
#include <string>

#include "control/state.h"
#include "control/worker.h"

namespace rotunda {

// Keeps the state file up to date, writing off the control thread.
class StateKeeper {
 public:
  StateKeeper(EventLoop& loop, std::filesystem::path file);

  // Starts a write, unless one is under way or the file already holds this state. Call it several
  // times a second; a write that failed is then tried again.
  void keep(const State& state);

  bool holds(const State& state) const { return !writing_ && state == written_; }
  bool writing() const { return writing_; }
  // Why the last write failed; empty when it did not.
  const std::string& problem() const { return problem_; }

 private:
  std::filesystem::path file_;
  State written_;
  PrintedSnapshots printed_;
  bool writing_ = false;
  std::string problem_;
  Worker worker_;
};

}  // namespace rotunda
