#pragma once

#include <atomic>

#include "dsp/grid.h"

namespace rotunda {

// The audio thread publishes what it has measured once in this many steps.
inline constexpr int meter_steps = 16;

// A number that the audio thread writes and any thread may read.
class Shown {
 public:
  Shown(float value = 0) : value_(value) {}
  void set(float value) { value_.store(value, std::memory_order_relaxed); }
  float get() const { return value_.load(std::memory_order_relaxed); }

  // As a peak meter: up at once, and down by `fall` a call, so that a slow reader misses little.
  void rise_or_fall(float peak, float fall) {
    const float level = std::max(peak, get() * fall);
    set(level > 1e-7F ? level : 0);
  }

 private:
  std::atomic<float> value_;
};

// The `fall` that comes to 40 dB a second.
inline float meter_fall(double rate) {
  return static_cast<float>(std::pow(0.01, meter_steps * step_frames / rate));
}

}  // namespace rotunda
