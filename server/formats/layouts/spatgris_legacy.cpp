// SpatGRIS before version 3: rings of speakers, by angle.

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "formats/layouts/readers.h"
#include "formats/layouts/spatgris_settings.h"
#include "protocol/limits.h"

namespace rotunda {
namespace {

void add_legacy_speaker(Survey& survey, const XmlElement& element, bool cylindrical) {
  const auto number = [&](std::string_view name, const WantedQuantity& wanted) {
    return number_field(attribute_of(element, name), name, wanted);
  };
  SurveyedSpeaker speaker{
      place_of_element(element),
      whole_field(attribute_of(element, "OutputPatch"), "OutputPatch", 1, most_speakers)};
  // Azimuth runs clockwise, and Zenith is the elevation.
  const Polar polar{-number("Azimuth", wanted_degrees), number("Zenith", wanted_degrees),
                    number("Radius", wanted_plain)};
  if (cylindrical) {
    speaker.position =
        to_vector({polar.azimuth, 0, polar.distance}) + Vector{0, 0, polar.elevation / 90};
  } else if (std::abs(polar.elevation) > 90) {
    speaker.position = to_vector(polar);
  } else {
    speaker.position = polar;
  }
  add_spatgris_speaker(survey, std::move(speaker),
                       {attribute_of(element, "Gain"), attribute_of(element, "DirectOut"),
                        attribute_of(element, "HighPassCutoff")});
}

void move_repeated_channels(Survey& survey) {
  int highest = 0;
  for (const SurveyedSpeaker& speaker : survey.speakers)
    highest = std::max(highest, speaker.channel);
  std::set<int> taken;
  for (SurveyedSpeaker& speaker : survey.speakers) {
    if (taken.insert(speaker.channel).second) continue;
    add_remark(survey, fmt::format("Channel {} is given again at {}; that speaker became {}.",
                                   speaker.channel, speaker.place, ++highest));
    speaker.channel = highest;
  }
}

}  // namespace

Survey read_legacy_spatgris(const XmlElement& root) {
  Survey survey{"legacy SpatGRIS", Survey::Lengths::normalised};
  bool cylindrical = false;
  read_at(root, [&] {
    const Value& mode = attribute_of(root, "SpatMode");
    cylindrical = !mode.is_null() && whole_field(mode, "SpatMode", 0, 3) == 1;
  });
  const auto add = [&](const XmlElement& element) {
    if (element.name != "speaker") return;
    read_at(element, [&] { add_legacy_speaker(survey, element, cylindrical); });
  };
  for (const XmlElement& child : root.children) {
    add(child);
    if (child.name == "ring") std::ranges::for_each(child.children, add);
  }
  move_repeated_channels(survey);
  add_spatgris_remarks(survey, root);
  return survey;
}

}  // namespace rotunda
