#pragma once

#include <memory>

#include "net/event_loop.h"

namespace rotunda {

// Runs a task on the loop, once each time that it is set.
class Alarm {
 public:
  Alarm(EventLoop& loop, EventLoop::Task task);
  ~Alarm();

  // An alarm that is already set for earlier stays as it is.
  void set(std::chrono::steady_clock::time_point time);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace rotunda
