#include "formats/disk_thread.h"

#include <pthread.h>

#include <chrono>

namespace rotunda {

DiskThread::DiskThread() : thread_([this] { run(); }) {}

DiskThread::~DiskThread() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  changed_.notify_one();
  thread_.join();
}

void DiskThread::add(std::weak_ptr<Stream> stream) {
  {
    const std::lock_guard lock(mutex_);
    streams_.push_back(std::move(stream));
  }
  changed_.notify_one();
}

void DiskThread::run() {
  constexpr std::chrono::milliseconds rest(5);
  pthread_setname_np(pthread_self(), "rotunda-disk");
  std::vector<std::weak_ptr<Stream>> round;
  for (bool busy = false;;) {
    {
      std::unique_lock lock(mutex_);
      std::erase_if(streams_, [](const auto& stream) { return stream.expired(); });
      changed_.wait(lock, [&] { return stopping_ || !streams_.empty(); });
      if (!busy && !stopping_) changed_.wait_for(lock, rest);
      if (stopping_) return;
      round = streams_;
    }
    busy = false;
    for (const auto& entry : round) {
      if (const auto stream = entry.lock()) busy |= stream->refill();
    }
  }
}

}  // namespace rotunda
