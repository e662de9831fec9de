#pragma once

#include "mix/outputs/routing.h"

namespace rotunda {

// The corner of the space that positions may fill.
inline constexpr double longest_alignment_seconds = 1.74 * farthest_metres / speed_of_sound;

// What a show aligns, and to what.
struct Aligning {
  bool on = false;
  bool subs = false;    // under bass management, they are aligned with the mains
  double farthest = 0;  // metres; disabled speakers count, so that losing one moves no other
};

Aligning aligning_of(const Value& show);

struct Alignment {
  double seconds = 0;
  float trim = 1;
};

// Nearer speakers are held back to match the farthest; a delay speaker, to match its mains.
Alignment alignment_of(const Value& speaker, const Roster& roster, const Aligning& aligning);

}  // namespace rotunda
