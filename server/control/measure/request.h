#pragma once

#include "dsp/measure/proposal.h"
#include "protocol/change.h"

namespace rotunda {

// What the words after /measure/run ask for.
struct MeasureRequest {
  int input = 0;              // the microphone's in_N
  double level = -30;         // dBFS, of the sweep's peaks
  double seconds = 1;         // of a sweep
  double wait = 0.5;          // s after it, for the sound to arrive and die down
  std::vector<int> speakers;  // never empty
  bool keep = false;          // the last run's other speakers stay in the result
};

// And those after /measure/apply.
struct MeasureChoice {
  TuningKinds kinds = {};
  std::vector<int> speakers = {};  // empty for all
};

// Both throw a Refusal.
MeasureRequest read_measure_request(const Change& command, const Value& show);
MeasureChoice read_measure_choice(const Change& command, const Value& show);

}  // namespace rotunda
