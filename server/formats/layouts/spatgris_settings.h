#pragma once

#include "formats/layouts/survey.h"
#include "formats/layouts/xml_tree.h"

// What the three generations of SpatGRIS have in common.

namespace rotunda {

// Each is an attribute's text, or null.
struct SpatgrisSettings {
  Value gain;
  Value direct_out;
  Value highpass;
  Value state = {};
};

void add_spatgris_speaker(Survey& survey, SurveyedSpeaker speaker, const SpatgrisSettings& given);

// Once all the speakers are in.
void add_spatgris_remarks(Survey& survey, const XmlElement& root);

}  // namespace rotunda
