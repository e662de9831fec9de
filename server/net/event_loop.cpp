#include "net/event_loop.h"

#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/post.hpp>
#include <csignal>

#include "net/event_loop_parts.h"

namespace rotunda {
namespace {

// Each wait is renewed before its task runs, so that a task that throws is still run next time.

void await_interval(EventLoop::Parts::Repeating& repeating) {
  repeating.timer.expires_after(repeating.interval);
  repeating.timer.async_wait([&repeating](const boost::system::error_code& error) {
    if (error) return;
    await_interval(repeating);
    repeating.task();
  });
}

void await_signal(EventLoop::Parts& parts) {
  parts.signals.async_wait([&parts](const boost::system::error_code& error, int /*signal*/) {
    if (error) return;
    await_signal(parts);
    parts.on_signal();
  });
}

}  // namespace

EventLoop::EventLoop() : parts_(std::make_unique<Parts>()) {}
EventLoop::~EventLoop() = default;

void EventLoop::run() {
  const auto keep_running = boost::asio::make_work_guard(parts_->context);
  parts_->context.run();
  parts_->context.restart();
}

void EventLoop::stop() { parts_->context.stop(); }

void EventLoop::post(Task task) { boost::asio::post(parts_->context, std::move(task)); }

void EventLoop::every(std::chrono::milliseconds interval, Task task) {
  parts_->repeating.push_back(
      {boost::asio::steady_timer(parts_->context), interval, std::move(task)});
  await_interval(parts_->repeating.back());
}

void EventLoop::on_stop_signal(Task task) {
  parts_->on_signal = std::move(task);
  parts_->signals.add(SIGINT);
  parts_->signals.add(SIGTERM);
  await_signal(*parts_);
}

}  // namespace rotunda
