#pragma once

#include "dsp/smoother.h"

namespace rotunda {

// The filter of wave field synthesis: it rises 3 dB an octave up to the aliasing frequency, and is
// level at 0 dB above. It is four first-order shelves, so it has no latency. Audio thread; changes
// ease in, except before the first sound.
class WavePrefilter {
 public:
  void tune(double aliasing_frequency, double rate);
  // Levels the bass off at this gain, in place of -24 dB. At 1 the filter does nothing.
  void set_floor(float gain);

  // Call for every slice of a step, in order. `out` may be `in`.
  void process(const Signal& in, Signal& out, Slice slice);

 private:
  // Each is two octaves below the last, and takes up to half of its low-passed input away.
  struct Shelf {
    Smoother pace;  // of the low-pass
    Smoother depth{0.5F};
    float state = 0;
  };
  static constexpr int shelf_count = 4;

  std::array<Shelf, shelf_count> shelves_;
  int easing_steps_ = 1;
  bool started_ = false;
};

}  // namespace rotunda
