#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace rotunda {

// Motion, ramps and edits advance once a step, whatever the period, so it never changes the sound.
inline constexpr int step_frames = 64;

// One step of one channel.
struct alignas(64) Signal {
  std::array<float, step_frames> samples = {};

  float& operator[](int frame) { return samples[frame]; }
  float operator[](int frame) const { return samples[frame]; }
  float* data() { return samples.data(); }
  const float* data() const { return samples.data(); }
};

inline constexpr Signal silence{};

// The frames of the current step to work on. A period that ends inside a step cuts it in two.
struct Slice {
  int begin = 0;
  int end = step_frames;

  int size() const { return end - begin; }
  bool whole() const { return size() == step_frames; }
};

// A gain across one step.
struct Ramp {
  float start = 0;  // at frame 0
  float slope = 0;  // per frame

  static Ramp between(float from, float to) { return {from, (to - from) / step_frames}; }
  float at(int frame) const { return start + slope * static_cast<float>(frame); }
};

// At least one.
inline int steps_in(double milliseconds, double rate) {
  return std::max(1, static_cast<int>(std::lround(milliseconds * rate / (1000 * step_frames))));
}

}  // namespace rotunda
