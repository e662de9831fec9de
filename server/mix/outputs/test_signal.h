#pragma once

#include <atomic>
#include <cstdint>
#include <vector>

namespace rotunda {

// A ready-made signal, such as a sweep, for Engine::play_test_signal to play once on one output,
// beside the show. No other speaker gets any of it. The master's gain and mute, the speaker's
// `mute` and `enabled`, and the limiter always apply.
struct TestSignal {
  // ---- Constant once it is handed over.

  int channel = 0;  // the speaker's number, less 1
  // Through the speaker's alignment, delay, crossover, EQ, polarity and gain; or else past them.
  bool tuned = false;
  std::vector<float> samples;  // at the engine's rate; they should start and end at silence

  // ---- Control thread.

  std::atomic<bool> cancelled{false};  // fades it out

  // ---- Audio thread.

  // The frame of samples[0], on the clock of Engine::frames and of an AudioTap; -1 until then.
  std::atomic<std::int64_t> start_frame{-1};
  std::atomic<bool> limited{false};   // the output's limiter turned it down while it played
  std::atomic<bool> finished{false};  // played to its end, or faded out
};

}  // namespace rotunda
