#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <vector>

namespace rotunda {

// A port of `sources` is a source's number less 1, and gives the average of its input's channels.
// `sides` is the main speakers' feeds folded into two: port 0 is the left, and 1 the right.
enum class TapBus { inputs, outputs, headphones, sources, sides };

// Keeps the last seconds of some of the engine's ports, by the engine's clock. The audio thread
// writes over the oldest and never waits, so a reader may follow it, as a recording does, or look
// back only when it wants to. Hand it to Engine::add_taps.
class AudioTap {
 public:
  // `ports` count from 0; one that does not exist is silent.
  AudioTap(TapBus bus, std::vector<int> ports, std::int64_t frames_kept);

  TapBus bus() const { return bus_; }
  const std::vector<int>& ports() const { return ports_; }

  // ---- Audio thread. `samples_of(port)` gives `count` samples; frames come in order.

  template <typename SamplesOf>
  void write(std::int64_t frame, int count, const SamplesOf& samples_of) {
    if (first_.load(std::memory_order_relaxed) < 0) first_.store(frame, std::memory_order_release);
    claimed_.store(frame + count, std::memory_order_relaxed);
    for (std::size_t channel = 0; channel < ports_.size(); ++channel)
      write_channel(channel, frame, {samples_of(ports_[channel]), static_cast<std::size_t>(count)});
    end_.store(frame + count, std::memory_order_release);
  }

  // ---- Any thread.

  // The first frame that it ever heard; negative until then.
  std::int64_t first() const { return first_.load(std::memory_order_acquire); }
  // It holds the frames from `oldest` up to `end`.
  std::int64_t oldest() const;
  std::int64_t end() const { return end_.load(std::memory_order_acquire); }
  // Fills `samples` with whole interleaved frames from `frame` on, which must not go past `end`.
  // Returns how many of them, at the start, it no longer held; those come as silence.
  std::int64_t read(std::int64_t frame, std::span<float> samples) const;

 private:
  void write_channel(std::size_t channel, std::int64_t frame, std::span<const float> samples);

  TapBus bus_;
  std::vector<int> ports_;
  std::int64_t capacity_;  // frames
  // A row for each channel. Atomic, as a slow reader may be overtaken; it finds that out after.
  std::vector<std::atomic<float>> ring_;
  std::atomic<std::int64_t> first_ = -1;
  std::atomic<std::int64_t> claimed_ = 0;  // up to here may be being written
  std::atomic<std::int64_t> end_ = 0;
};

}  // namespace rotunda
