#pragma once

#include <atomic>

#include "formats/audio_reader.h"
#include "formats/disk_thread.h"

namespace rotunda {

// A lock-free ring between an AudioReader and one player. The player's position is its own: it may
// run on past what has been read, and the reading catches up. So files that start together stay
// together, whatever the disk does.
class AudioStream final : public DiskThread::Stream {
 public:
  // `ahead` is how many seconds to keep ready, at least.
  AudioStream(AudioTimeline timeline, double ahead);

  // Only what is constant may be used while another thread refills.
  AudioReader& reader() { return reader_; }

  // ---- The thread that reads.

  bool refill() override;

  // ---- The thread that plays.

  std::int64_t position() const { return position_.load(std::memory_order_relaxed); }
  std::int64_t ready() const;  // frames from the position on
  // The samples of the frame `offset` after the position, which must be ready.
  const float* frame(int offset) const { return &ring_[index_of(position() + offset)]; }
  void advance(int frames) { position_.store(position() + frames, std::memory_order_release); }
  void jump(std::int64_t frame);

 private:
  std::size_t index_of(std::int64_t frame) const { return (frame & (capacity_ - 1)) * channels_; }

  AudioReader reader_;
  int channels_;
  std::int64_t capacity_;  // frames; a power of two
  std::vector<float> ring_;

  std::atomic<std::int64_t> position_ = 0;
  std::atomic<std::int64_t> filled_to_ = 0;
  // The ring means nothing, and the player keeps out of it, until these agree again.
  std::atomic<unsigned> jumps_asked_ = 0;
  std::atomic<unsigned> jumps_done_ = 0;
};

}  // namespace rotunda
