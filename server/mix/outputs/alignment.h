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
  double nearest_main = HUGE_VAL;
  double farthest_sub = 0;  // of those that are aligned
};

Aligning aligning_of(const Value& show);

struct Alignment {
  double seconds = 0;
  float trim = 1;
};

// Nearer speakers are held back to match the farthest; a delay speaker, to match its mains.
Alignment alignment_of(const Value& speaker, const Roster& roster, const Aligning& aligning);

// Sound whose delays are its own, as with `wfs`, goes past alignment. For its bass to arrive with
// it, each main's is held back by as much as that main is farther than the nearest; then the subs
// wait for the nearest main, or all the mains wait for the farthest sub.
struct UnalignedTiming {
  double bass_seconds = 0;  // of a main's bass, on its way to the subs
  double seconds = 0;       // of the speaker's own sound
  double metres = 1;        // bass is scaled by the sub's over the main's
};

UnalignedTiming unaligned_timing_of(const Value& speaker, const Aligning& aligning);

}  // namespace rotunda
