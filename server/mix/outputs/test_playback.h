#pragma once

#include <memory>

#include "dsp/fade.h"
#include "mix/outputs/test_signal.h"

namespace rotunda {

// Plays a TestSignal. Made on the control thread for the audio thread.
class TestPlayback {
 public:
  explicit TestPlayback(std::shared_ptr<TestSignal> signal) : signal_(std::move(signal)) {}

  // Call once a step, with the clock at its start.
  void advance(std::int64_t frame, int fade_steps);

  TestSignal& signal() const { return *signal_; }  // either thread
  bool playing() const { return playing_; }
  const Signal& sound() const { return sound_; }  // of this step

 private:
  std::shared_ptr<TestSignal> signal_;
  std::size_t played_ = 0;
  bool playing_ = false;
  Fade fade_{1};
  Signal sound_;
};

}  // namespace rotunda
