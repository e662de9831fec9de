// SpatGRIS 3, with an element named for each channel, and 4, with groups.

#include <fmt/core.h>

#include <algorithm>

#include "formats/layouts/readers.h"
#include "formats/layouts/spatgris_settings.h"
#include "protocol/limits.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::string_view numbered_speaker_prefix = "speaker_";

void add_numbered_speaker(Survey& survey, const XmlElement& element) {
  const XmlElement& position = required_child(element, "POSITION");
  const auto axis = [&](std::string_view name) {
    return number_field(attribute_of(position, name), name, wanted_plain);
  };
  const Value channel = element.name.substr(numbered_speaker_prefix.size());
  const XmlElement* highpass = find_child(element, "HIGHPASS");
  add_spatgris_speaker(
      survey,
      {place_of_element(element), whole_field(channel, "the channel", 1, most_speakers),
       Vector{axis("X"), axis("Y"), axis("Z")}},
      {attribute_of(element, "GAIN"), attribute_of(element, "DIRECT_OUT_ONLY"),
       highpass ? attribute_of(*highpass, "FREQ") : Value(), attribute_of(element, "STATE")});
}

// "(0.5, -1, 0)", or with decimal commas "(0,5, -1, 0)" or "(0,5; -1; 0)".
Vector cartesian_position(const XmlElement& element) {
  constexpr std::string_view name = "CARTESIAN_POSITION";
  const std::string& given = attribute_of(element, name).text();
  if (given.empty()) throw Refusal("", fmt::format("{} is missing", name));
  std::string_view inside = given;
  if (inside.starts_with('(') && inside.ends_with(')'))
    inside = inside.substr(1, inside.size() - 2);
  for (const char separator : {';', ',', ' '}) {
    const auto parts = split(inside, separator);
    if (parts.size() != 3) continue;
    const auto axis = [&](std::string_view part) {
      return number_field(part.substr(0, part.find_last_not_of(',') + 1), name, wanted_plain);
    };
    return {axis(parts[0]), axis(parts[1]), axis(parts[2])};
  }
  throw Refusal("", fmt::format("{} should be (x, y, z), not {}", name, quote(given)));
}

void add_grouped_speaker(Survey& survey, const XmlElement& element, Vector offset) {
  constexpr std::string_view patch = "SPEAKER_PATCH_ID";
  add_spatgris_speaker(survey,
                       {place_of_element(element),
                        whole_field(attribute_of(element, patch), patch, 1, most_speakers),
                        cartesian_position(element) + offset},
                       {attribute_of(element, "GAIN"), attribute_of(element, "DIRECT_OUT_ONLY"),
                        attribute_of(element, "HIGHPASS_FREQ"), attribute_of(element, "IO_STATE")});
}

Vector offset_of_group(const XmlElement& group, int depth) {
  if (depth > 2) throw Refusal("", "a subgroup cannot hold further groups");
  for (const std::string_view turn : {"YAW", "PITCH", "ROLL"}) {
    const Value& angle = attribute_of(group, turn);
    if (angle.is_null() || wrap_azimuth(number_field(angle, turn, wanted_degrees)) == 0) continue;
    throw Refusal("",
                  fmt::format("the group {} is rotated ({} is {}), and rotated groups cannot be "
                              "read; give its speakers their real places, with no rotation",
                              quote(attribute_of(group, "SPEAKER_GROUP_NAME").text()), turn,
                              printable(angle.text())));
  }
  return attribute_of(group, "CARTESIAN_POSITION").is_null() ? Vector() : cartesian_position(group);
}

// A speaker is placed from its own group alone.
void add_setup_children(Survey& survey, const XmlElement& parent, Vector offset, int depth) {
  for (const XmlElement& child : parent.children) {
    if (child.name == "speaker_group") {
      Vector inner;
      read_at(child, [&] { inner = offset_of_group(child, depth + 1); });
      add_setup_children(survey, child, inner, depth + 1);
    } else if (child.name == "speaker") {
      read_at(child, [&] { add_grouped_speaker(survey, child, offset); });
    } else if (depth == 0 && child.name.starts_with(numbered_speaker_prefix)) {
      read_at(child, [&] { add_numbered_speaker(survey, child); });
    } else {
      add_remark(survey,
                 fmt::format("<{}> is not known, and was left out.", printable(child.name)));
    }
  }
}

}  // namespace

Survey read_spatgris(const XmlElement& root) {
  const bool grouped =
      !attribute_of(root, "SPEAKER_SETUP_VERSION").is_null() || find_child(root, "SPEAKER_GROUP");
  Survey survey{grouped ? "SpatGRIS 4" : "SpatGRIS 3", Survey::Lengths::normalised};
  add_setup_children(survey, root, {}, 0);
  add_spatgris_remarks(survey, root);
  return survey;
}

}  // namespace rotunda
