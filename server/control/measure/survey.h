#pragma once

#include <map>

#include "dsp/measure/analysis.h"
#include "protocol/value.h"

namespace rotunda {

// All that was heard from one place of the microphone. It does not depend on the tuning.
struct MicrophoneSurvey {
  struct Entry {
    Measurement heard;
    Value speaker;  // as it was set up then
  };

  int input = 0;
  double rate = 0;
  std::map<int, Entry> speakers = {};  // by number
  // Why delays cannot be compared, as a sentence; empty if they can.
  std::string timing_fault = {};
};

// Calls a speaker silent if it is so far under the loudest that only crosstalk was heard.
void discount_crosstalk(MicrophoneSurvey& survey);
int count_heard(const MicrophoneSurvey& survey);
// The main whose delay is measured once more at the end of a run; 0 if none was heard.
int timing_witness(const MicrophoneSurvey& survey);
void judge_timing(MicrophoneSurvey& survey, int witness, const Measurement& again);

// A few sentences for the engineer.
std::string summarise_survey(const MicrophoneSurvey& survey);

}  // namespace rotunda
