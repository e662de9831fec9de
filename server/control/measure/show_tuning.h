#pragma once

#include "dsp/measure/proposal.h"
#include "protocol/change.h"

namespace rotunda {

// Between a show's speakers and the numbers that a proposal works with.

MeasuredSpeaker read_measured_speaker(const Value& show, int number, const Measurement& heard);

// Hz; 0 unless bass management is acting.
double acting_crossover(const Value& show);

// Only what differs. New bands take the place of the shelves, the peaks and the placement's preset.
std::vector<Change> tuning_changes(int number, const MeasuredTuning& before,
                                   const MeasuredTuning& after);

}  // namespace rotunda
