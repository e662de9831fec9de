#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "net/event_loop.h"

namespace rotunda {

// A thread for work that waits on the disk, done in the order given. Call it from the control
// thread. The loop must not run again once the worker is gone.
class Worker {
 public:
  // Runs on the worker's thread, so it must not hold a Value.
  using Job = std::function<void()>;
  // Never leaves the control thread. `failure` is the message of whatever the job threw.
  using Finish = std::function<void(const std::optional<std::string>& failure)>;

  explicit Worker(EventLoop& loop);

  void run(Job job, Finish finish);

 private:
  void work(const std::stop_token& stop);
  void finish_oldest(const std::optional<std::string>& failure);

  EventLoop& loop_;
  std::deque<Finish> finishes_;
  std::mutex mutex_;  // guards `jobs_`
  std::condition_variable_any wake_;
  std::deque<Job> jobs_;
  std::jthread thread_;  // last, so that it stops first
};

}  // namespace rotunda
