#pragma once

#include "control/measure/request.h"
#include "control/measure/survey.h"

namespace rotunda {

// What a survey calls for, given the show as it is now. It points into the survey.
struct RigAdvice {
  std::vector<MeasuredSpeaker> speakers;  // those whose measurements can be used
  std::vector<SpeakerProposal> proposals;
};

RigAdvice advise_on_rig(const MicrophoneSurvey& survey, const Value& show,
                        const MeasureChoice& choice);
std::vector<Change> advised_changes(const RigAdvice& advice);

// good, reversed, silent, clipped, noisy, or changed if the speaker is no longer set up as it was.
std::string_view finding_name(const MicrophoneSurvey::Entry& entry, const Value& speaker);

}  // namespace rotunda
