// The JSON of the IEM Plug-in Suite and of SPARTA, and what export.cpp adds to it.

#include <fmt/core.h>

#include <algorithm>

#include "formats/layouts/readers.h"
#include "formats/typed_json.h"
#include "protocol/limits.h"

namespace rotunda {
namespace {

const Value& either_member(const Value& object, std::string_view first, std::string_view second) {
  const Value& found = member_in_any_case(object, first);
  return found.is_null() ? member_in_any_case(object, second) : found;
}

SurveyedSpeaker iem_speaker(const Value& entry, const std::string& place) {
  const auto number = [&](std::string_view key, const WantedQuantity& wanted) {
    return number_field(member_in_any_case(entry, key), key, wanted);
  };
  SurveyedSpeaker speaker{
      place, whole_field(member_in_any_case(entry, "Channel"), "Channel", 1, most_speakers)};
  const Bearing bearing{number("Azimuth", wanted_degrees), number("Elevation", wanted_degrees)};
  const bool measured = !member_in_any_case(entry, "Radius").is_null();
  Polar polar{bearing.azimuth, bearing.elevation, measured ? number("Radius", wanted_metres) : 1};
  if (std::abs(polar.elevation) > 90) {  // the plug-ins let it run over the top
    const Polar upright = to_polar(to_vector({polar.azimuth, polar.elevation, 1}));
    polar = {upright.azimuth, upright.elevation, polar.distance};
  }
  speaker.position = polar;
  if (!measured) speaker.position = Bearing{polar.azimuth, polar.elevation};
  const Value& ours = member_in_any_case(entry, "RotundaSettings");
  if (ours.is_object()) speaker.settings = ours;
  set_linear_gain(speaker, member_in_any_case(entry, "Gain"), "Gain");
  return speaker;
}

// Gives the number of imaginary entries, which get no output.
int add_iem_entries(Survey& survey, const Value& entries, std::string_view noun) {
  int imaginary = 0;
  int number = 0;
  for (const Value& entry : entries.items()) {
    const std::string place = fmt::format("{} {}", noun, ++number);
    try {
      if (!entry.is_object()) throw Refusal("", "expected an object, got " + describe_type(entry));
      if (switch_field(member_in_any_case(entry, "IsImaginary"), "IsImaginary")) {
        ++imaginary;
      } else {
        add_speaker(survey, iem_speaker(entry, place));
      }
    } catch (const Refusal& refusal) {
      throw refusal.within(place);
    }
  }
  return imaginary;
}

void add_decoder_subwoofer(Survey& survey, const Value& decoder) {
  constexpr std::string_view key = "SubwooferChannel";
  const Value& given = member_in_any_case(decoder, key);
  const int channel = given.is_null() ? 0 : whole_field(given, key, -1, most_speakers);
  if (channel < 1 || survey.speakers.empty()) return;
  if (std::ranges::count(survey.speakers, channel, &SurveyedSpeaker::channel) > 0) {
    add_remark(survey, fmt::format("The decoder's subwoofer was left out, because channel {} "
                                   "already has a speaker.",
                                   channel));
    return;
  }
  add_speaker(survey, {std::string(key), channel, Bearing{}, Value::object({{"kind", "sub"}})});
  add_remark(survey, fmt::format("The subwoofer on channel {} has no position in the file, and "
                                 "was put in front.",
                                 channel));
}

}  // namespace

bool is_iem_document(const Value& document) {
  return !either_member(document, "GenericLayout", "LoudspeakerLayout").is_null() ||
         !either_member(document, "Decoder", "TransformationMatrix").is_null();
}

Survey read_iem(const Value& document) {
  const Value& layout = either_member(document, "GenericLayout", "LoudspeakerLayout");
  if (layout.is_null()) {
    throw Refusal("", "this IEM file holds only a decoder's matrix, and no loudspeaker layout");
  }
  const Value& entries = either_member(layout, "Elements", "Loudspeakers");
  if (!entries.is_list()) {
    throw Refusal("", R"(its layout has no list named "Elements" or "Loudspeakers")");
  }
  const bool in_metres = member_in_any_case(layout, "RotundaRadiusUnit") == Value("m");
  Survey survey{"IEM",
                in_metres ? Survey::Lengths::metres : Survey::Lengths::metres_unless_all_one};
  if (const int imaginary = add_iem_entries(survey, entries, "loudspeaker")) {
    add_remark(survey, fmt::format("Imaginary loudspeakers were left out ({}). The others keep "
                                   "their channels, as in IEM's plug-ins.",
                                   imaginary));
  }
  add_iem_entries(survey, member_in_any_case(layout, "RotundaOutputs"), "output");
  add_decoder_subwoofer(survey, member_in_any_case(document, "Decoder"));
  return survey;
}

}  // namespace rotunda
