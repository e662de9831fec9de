#pragma once

#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

namespace rotunda {

// Keeps streams full. It looks at each one every few milliseconds, so the audio thread never has
// to wake it.
class DiskThread {
 public:
  class Stream {
   public:
    virtual ~Stream() = default;
    // Reads one short piece, so that all streams take turns. False when there was nothing to do.
    virtual bool refill() = 0;
  };

  DiskThread();
  ~DiskThread();

  // Serves the stream for as long as somebody else holds it. Neither this nor letting a stream go
  // waits for the disk.
  void add(std::weak_ptr<Stream> stream);

 private:
  void run();

  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<std::weak_ptr<Stream>> streams_;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace rotunda
