#pragma once

#include "dsp/generators/lanes.h"
#include "dsp/grid.h"

namespace rotunda {

class StateList;

struct Envelope {
  double attack;   // seconds to rise
  double hold;     // seconds from the start until it begins to fall
  double release;  // seconds to fall
};

struct Partial {
  double frequency;  // Hz
  double amplitude;
  double decay;      // seconds to fall 60 dB
  double phase = 0;  // turns
};

// A sum of decaying sines under a smooth envelope, so it can neither click nor alias. Nothing here
// allocates.
class Note {
 public:
  static constexpr int most_partials = 32;
  static constexpr int state_numbers = 5 + most_partials * 4 * lane_count;

  void start(Envelope envelope, double rate);
  void add(const Partial& partial);  // left out if it is too high for the rate, or one too many

  bool is_sounding() const { return age_ < end_; }
  void add_step_to(Signal& output);
  void keep_state(StateList& state);  // under the key that is open

 private:
  // A partial at several frames in a row, each of which is turned on by that many frames at once.
  struct Phasor {
    Lanes real, imaginary;
    Lanes turn_real, turn_imaginary;
  };

  std::array<Phasor, most_partials> phasors_ = {};
  int count_ = 0;
  double rate_ = 0;
  int age_ = 0, end_ = 0;      // frames
  float rise_ = 0, fall_ = 0;  // parts of the attack and of the release, per frame
};

}  // namespace rotunda
