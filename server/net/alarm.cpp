#include "net/alarm.h"

#include "net/event_loop_parts.h"

namespace rotunda {

struct Alarm::Parts {
  boost::asio::steady_timer timer;
  EventLoop::Task task;
  bool is_set = false;
};

Alarm::Alarm(EventLoop& loop, EventLoop::Task task)
    : parts_(new Parts{boost::asio::steady_timer(loop.parts().context), std::move(task)}) {}

Alarm::~Alarm() = default;

void Alarm::set(std::chrono::steady_clock::time_point time) {
  if (parts_->is_set && parts_->timer.expiry() <= time) return;
  parts_->is_set = true;
  parts_->timer.expires_at(time);
  parts_->timer.async_wait([parts = parts_.get()](const boost::system::error_code& error) {
    if (error) return;
    parts->is_set = false;
    parts->task();
  });
}

}  // namespace rotunda
