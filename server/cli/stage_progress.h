#pragma once

#include <chrono>
#include <string>

#include "automix/progress.h"

namespace rotunda {

// Shows one stage of a long job on standard error: a bar on a terminal, and otherwise one line.
class StageProgress {
 public:
  explicit StageProgress(std::string title);
  StageProgress(const StageProgress&) = delete;
  StageProgress& operator=(const StageProgress&) = delete;
  ~StageProgress();

  // It lasts as long as this does, and never cancels.
  SearchWatcher watcher();

 private:
  std::string title_;
  bool on_terminal_;
  std::string cost_;
  std::chrono::steady_clock::time_point next_drawing_;
};

}  // namespace rotunda
