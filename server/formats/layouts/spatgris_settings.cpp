#include "formats/layouts/spatgris_settings.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/text.h"

namespace rotunda {

void add_spatgris_speaker(Survey& survey, SurveyedSpeaker speaker, const SpatgrisSettings& given) {
  constexpr double lowest_highpass = 10;  // Hz; a speaker's filter is off here
  Value& settings = speaker.settings;
  if (switch_field(given.direct_out, "the direct-out flag")) settings.edit("kind") = "aux";
  if (!given.gain.is_null()) {
    settings.edit("gain") = number_field(given.gain, "the gain", wanted_decibels);
  }
  if (!given.highpass.is_null()) {
    const double hertz = number_field(given.highpass, "the high-pass", wanted_hertz);
    if (hertz > lowest_highpass) settings.edit("eq").edit("highpass") = hertz;
  }
  const std::string state = lower_case(given.state.text());
  if (state == "muted") {
    settings.edit("mute") = true;
  } else if (state == "solo") {
    add_remark(survey, fmt::format("Speaker {} was soloed, which is not kept.", speaker.channel));
  } else if (!state.empty() && state != "normal") {
    throw Refusal("", "the state should be normal, muted or solo, not " + quote(state));
  }
  add_speaker(survey, std::move(speaker));
}

void add_spatgris_remarks(Survey& survey, const XmlElement& root) {
  std::vector<int> direct;
  bool filtered = false;
  for (const SurveyedSpeaker& speaker : survey.speakers) {
    if (speaker.settings.find("kind")) direct.push_back(speaker.channel);
    filtered = filtered || speaker.settings.find("eq");
  }
  std::ranges::sort(direct);
  remark_on_channels(survey, "Direct outputs became aux speakers, though some may be subs", direct);
  if (filtered) {
    add_remark(survey, "High-pass filters keep their frequency, but cut 12 dB an octave, not 24.");
  }
  if (read_switch(attribute_of(root, "GENERAL_MUTE").text()).value_or(false)) {
    add_remark(survey, "The general mute was on, which is not kept.");
  }
}

}  // namespace rotunda
