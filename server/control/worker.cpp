#include "control/worker.h"

namespace rotunda {

Worker::Worker(EventLoop& loop)
    : loop_(loop), thread_([this](const std::stop_token& stop) { work(stop); }) {}

void Worker::run(Job job, Finish finish) {
  finishes_.push_back(std::move(finish));
  const std::lock_guard lock(mutex_);
  jobs_.push_back(std::move(job));
  wake_.notify_one();
}

void Worker::work(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (wake_.wait(lock, stop, [this] { return !jobs_.empty(); })) {
    const Job job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    std::optional<std::string> failure;
    try {
      job();
    } catch (const std::exception& error) {
      failure = error.what();
    }
    loop_.post([this, failure] { finish_oldest(failure); });
    lock.lock();
  }
}

void Worker::finish_oldest(const std::optional<std::string>& failure) {
  const Finish finish = std::move(finishes_.front());
  finishes_.pop_front();
  finish(failure);
}

}  // namespace rotunda
