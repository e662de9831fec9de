#pragma once

#include <functional>
#include <optional>

#include "control/people/grant.h"
#include "control/state_folder.h"
#include "control/worker.h"

namespace rotunda {

// Keeps the grants in the state folder, writing off the control thread.
class GrantKeeper {
 public:
  GrantKeeper(EventLoop& loop, const StateFolder& folder);

  // The grants of the last run. A file that cannot be read is set aside, and `problem` says so.
  std::vector<Grant> load();

  // Calls `then`, if given, once these grants are on the disk or the write has failed.
  void keep(const std::vector<Grant>& grants, std::function<void()> then = {});
  // Writes again, if the last write failed.
  void retry();

  bool writing() const { return writing_; }
  const std::string& problem() const { return problem_; }  // empty when all is well

 private:
  void start_writing();

  const StateFolder& folder_;
  std::string text_;
  bool unwritten_ = false;  // no write of `text_` is under way or done
  bool writing_ = false;
  std::vector<std::function<void()>> waiting_;  // for the next write
  std::string problem_;
  Worker worker_;
};

}  // namespace rotunda
