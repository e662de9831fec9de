#pragma once

#include "net/event_loop.h"

namespace rotunda {

// An event loop that runs on the test's own thread, only while the test waits for something.
class DrivenLoop : public EventLoop {
 public:
  DrivenLoop() {
    every(std::chrono::milliseconds(1), [this] {
      met_ = condition_();
      if (met_ || std::chrono::steady_clock::now() > deadline_) stop();
    });
  }

  // False if the condition is not met within 30 seconds.
  [[nodiscard]] bool run_until(std::function<bool()> condition) {
    condition_ = std::move(condition);
    deadline_ = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    run();
    return met_;
  }

 private:
  std::function<bool()> condition_;
  std::chrono::steady_clock::time_point deadline_;
  bool met_ = false;
};

}  // namespace rotunda
