#pragma once

#include "engine/shared.h"

namespace rotunda {

// One modulator's hold on one number. It adds to the Settings that the number's reader has, and
// takes that off again before they are swapped, so what the show stores is never touched.
struct Knob {
  // ---- Audio thread. Knobs are released in the opposite order to that in which they are turned.
  void turn(std::int64_t step, int fade_steps);
  void release();

  Shared::ModulatorPart* part = nullptr;
  int number = 0;
  unsigned generation = 0;             // differs for each modulator that has had this number
  std::vector<const Signal*> follows;  // the channels of a follower's source

  Tunable* target = nullptr;     // null for a modulator with none; the plan keeps it alive
  LiveSource* source = nullptr;  // null for what is shared
  bool aims_at_modulator = false;
  const Parameter* parameter = nullptr;
  std::size_t slot = 0;
  int entry = 0;

  bool turned = false;  // audio
  double base = 0;      // audio
};

}  // namespace rotunda
