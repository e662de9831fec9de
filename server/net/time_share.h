#pragma once

#include <algorithm>
#include <chrono>

namespace rotunda {

// Holds one sender to a quarter of the loop's time once it has used up a burst, so that a flood
// leaves the thread idle, and quick to answer the others.
class TimeShare {
 public:
  using Clock = std::chrono::steady_clock;

  // How long a socket keeps the loop before timers and other sockets have their turn.
  static constexpr std::chrono::microseconds turn{100};

  void spend(Clock::time_point began, Clock::time_point ended) {
    ready_at_ = std::max(ready_at_, began - credit) + 4 * (ended - began);
    // One slow edit, or a pause of the whole machine, is not held against it for long.
    ready_at_ = std::min(ready_at_, ended + longest_wait);
  }

  Clock::time_point ready_at() const { return ready_at_; }
  bool is_rested(Clock::time_point now) const { return ready_at_ <= now - credit; }

 private:
  static constexpr std::chrono::milliseconds credit{100};
  static constexpr std::chrono::milliseconds longest_wait{50};

  Clock::time_point ready_at_;
};

}  // namespace rotunda
