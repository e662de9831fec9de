#pragma once

#include "dsp/smoother.h"
#include "formats/audio_stream.h"

namespace rotunda {

// Plays a recording of JACK inputs in their place, fading across from them and back.
class InputReplay {
 public:
  // Reads the file's start, so it is for a worker. Its first channel is port `first_port`, from 0.
  // Throws a Refusal placed at the file.
  InputReplay(const std::filesystem::path& file, int first_port, double rate);

  // ---- Control thread.

  const std::shared_ptr<AudioStream>& stream() const { return stream_; }
  void stop() { stopped_.store(true, std::memory_order_relaxed); }
  bool finished() const { return finished_.load(std::memory_order_relaxed); }

  // ---- Audio thread.

  // Makes the slice of each of its ports. `live(port)` gives the slice that it stands in for.
  template <typename Live>
  void run(Slice slice, const Live& live) {
    if (slice.begin == 0) begin_step();
    for (int channel = 0; channel < std::ssize(signals_) && !finished(); ++channel)
      mix(channel, live(first_port_ + channel), slice);
    if (slice.end == step_frames && !finished()) stream_->advance(step_frames);
  }
  // Null for a port that it does not stand in for.
  const Signal* signal(int port) const {
    const bool covered = port >= first_port_ && port - first_port_ < std::ssize(signals_);
    return covered && !finished() ? &signals_[port - first_port_] : nullptr;
  }

 private:
  void begin_step();
  void mix(int channel, const float* live, Slice slice);

  std::shared_ptr<AudioStream> stream_;
  int first_port_;
  int fade_steps_;
  std::int64_t length_;  // frames
  std::vector<Signal> signals_;
  Smoother share_;     // 1 while the live input is shut out
  Smoother guard_{1};  // 0 while the disk is behind
  bool ready_ = false;
  std::atomic<bool> stopped_ = false;
  std::atomic<bool> finished_ = false;
};

}  // namespace rotunda
