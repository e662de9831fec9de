#pragma once

#include "dsp/measure/proposal.h"

namespace rotunda {

// Sets each sub's `lag`, with the proposed EQ in force. The crossover's two halves are in phase
// with each other, but a sub's own filters and a main's roll-off are not, and would leave a hole.
void find_sub_lags(std::span<const MeasuredSpeaker> speakers, std::span<SpeakerProposal> proposals,
                   double crossover);

}  // namespace rotunda
