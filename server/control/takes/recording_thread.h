#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "control/takes/recording_folder.h"

namespace rotunda {

struct DiskReport {
  std::string name = {};     // of the folder; empty until that is made
  std::string problem = {};  // a cause, with no full stop
  std::int64_t lost = 0;     // frames
  bool finished = false;     // all is on the disk, or the folder could not be made
};

// The thread that writes one recording. No call waits for the disk, but for the destructor, which
// waits for what was ordered; order an end before that. Control thread.
class RecordingThread {
 public:
  RecordingThread(std::filesystem::path parent, std::string name, int rate);
  ~RecordingThread();

  // `change` adds to the orders.
  template <typename Change>
  void order(const Change& change) {
    const std::lock_guard lock(mutex_);
    change(orders_);
    if (orders_.end) ended_.notify_one();
  }
  DiskReport report() const;

 private:
  void run(const std::filesystem::path& parent, const std::string& name, int rate);

  mutable std::mutex mutex_;  // guards these two, and is never held while the disk works
  DiskOrders orders_;
  DiskReport report_;
  std::condition_variable ended_;
  std::thread thread_;
};

}  // namespace rotunda
