#pragma once

#include "control/measure/advice.h"

namespace rotunda {

// What the method `measure.result` answers; docs/measure.md has its shape.
Value describe_survey(const MicrophoneSurvey& survey, const Value& show,
                      const MeasureChoice& choice, bool with_curves);

// The readings under /measure that tell of the result, from such an answer.
Value survey_readings(const Value& result);

}  // namespace rotunda
