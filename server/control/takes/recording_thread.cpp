#include "control/takes/recording_thread.h"

namespace rotunda {

RecordingThread::RecordingThread(std::filesystem::path parent, std::string name, int rate)
    : thread_(&RecordingThread::run, this, std::move(parent), std::move(name), rate) {}

RecordingThread::~RecordingThread() {
  order([](DiskOrders& orders) { orders.end = orders.end.value_or(orders.start.value_or(0)); });
  thread_.join();
}

DiskReport RecordingThread::report() const {
  const std::lock_guard lock(mutex_);
  return report_;
}

// It looks at the taps by the clock, so the audio thread never has to wake it.
void RecordingThread::run(const std::filesystem::path& parent, const std::string& name, int rate) {
  std::unique_lock lock(mutex_, std::defer_lock);
  try {
    RecordingFolder folder(parent, name, rate);
    for (bool finished = false;;) {
      lock.lock();
      report_ = {folder.name(), folder.problem(), folder.lost(), finished};
      if (finished) return;
      ended_.wait_for(lock, std::chrono::milliseconds(40),
                      [this] { return orders_.end.has_value(); });
      DiskOrders orders = std::exchange(orders_, {.start = orders_.start, .end = orders_.end});
      lock.unlock();
      finished = orders.end.has_value();
      folder.carry_out(std::move(orders));
    }
  } catch (const std::exception& error) {
    if (!lock) lock.lock();
    report_.problem = error.what();
    report_.finished = true;
  }
}

}  // namespace rotunda
