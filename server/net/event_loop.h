#pragma once

#include <chrono>
#include <functional>
#include <memory>

namespace rotunda {

// Runs the callbacks of timers and sockets, one at a time, on the thread that calls `run`.
// It must outlive the sockets, and must not be run again once one of them is gone.
class EventLoop {
 public:
  using Task = std::function<void()>;

  EventLoop();
  ~EventLoop();

  // Returns after `stop`. An exception from a callback passes through, and `run` may be called
  // again to carry on.
  void run();
  void stop();

  void post(Task task);  // from any thread
  void every(std::chrono::milliseconds interval, Task task);
  // SIGINT and SIGTERM call `task` from now on, and no longer end the process.
  void on_stop_signal(Task task);

  struct Parts;  // for this folder: see event_loop_parts.h
  Parts& parts() { return *parts_; }

 private:
  std::unique_ptr<Parts> parts_;
};

}  // namespace rotunda
