#pragma once

#include "show/cues/scope.h"

namespace rotunda {

struct FadeTiming {
  double start = 0;    // seconds on the engine's clock
  double seconds = 0;  // how long it takes
  bool arc = true;     // sources go round the listener, and not straight
};

// One value on its way to another.
struct FadeLane {
  enum class Way { value, line, arc };

  Keys object;
  const Parameter* parameter = nullptr;  // `xyz`, for a position
  Way way = Way::value;
  Value from = {};  // angles, on an arc
  Value to = {};
  Value ending = {};   // what the object's keys are set to at the end
  Value written = {};  // what the show holds, unless somebody else has set it since
  FadeTiming timing = {};

  bool ends_muted() const { return ending["mute"].boolean(); }
};

// Adds a lane for each value that can fade between the two shows, and gives the show as the fade
// begins: `target`, with those values held back.
Value plan_fade(const Value& show, Value target, FadeTiming timing, std::vector<FadeLane>& lanes);

// Writes the lane's value at that time. False once it has ended.
bool step_lane(FadeLane& lane, Value& show, double seconds);

}  // namespace rotunda
