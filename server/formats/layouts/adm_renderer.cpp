// The speakers files of the EBU ADM Renderer.

#include <fmt/core.h>

#include <algorithm>

#include "formats/layouts/readers.h"
#include "formats/typed_json.h"
#include "protocol/limits.h"
#include "protocol/text.h"
#include "space/presets.h"

namespace rotunda {
namespace {

// A misspelt `position` would otherwise leave the speaker at its nominal place.
void require_known_keys(const Value& object, std::string_view known) {
  const auto keys = split(known, ' ');
  if (!object.is_object()) {
    throw Refusal("", fmt::format("expected {}; got {}", known, describe_type(object)));
  }
  for (const auto& member : object.members()) {
    if (std::ranges::find(keys, lower_case(member.first)) != keys.end()) continue;
    throw Refusal("", fmt::format("unknown key {}; the nearest is {}", quote(member.first),
                                  quote(nearest_word(member.first, keys))));
  }
}

// Of the first name that is a label.
std::optional<PresetSpeaker> nominal_speaker(const Value::Items& names) {
  for (const Value& name : names) {
    std::string label = name.text();
    for (char& letter : label) letter -= letter >= 'a' && letter <= 'z' ? 'a' - 'A' : 0;
    if (auto found = find_labelled_speaker(label == "LFE" ? "LFE1" : label, 1)) return found;
  }
  return std::nullopt;
}

void set_measured_position(SurveyedSpeaker& speaker, const Value& position) {
  require_known_keys(position, "az el r");
  const auto number = [&](std::string_view key, const WantedQuantity& wanted) {
    return number_field(member_in_any_case(position, key), key, wanted);
  };
  const Bearing bearing{number("az", wanted_degrees), number("el", wanted_degrees)};
  speaker.position = bearing;
  if (member_in_any_case(position, "r").is_null()) return;
  speaker.position = Polar{bearing.azimuth, bearing.elevation, number("r", wanted_metres)};
}

void add_renderer_entry(Survey& survey, const Value& entry, const std::string& place) {
  constexpr std::string_view keys = "channel names position gain_linear";
  if (member_in_any_case(entry, "position").is_null()) require_known_keys(entry, keys);
  for (const auto& member : entry.members()) {
    if (std::ranges::count(split(keys, ' '), lower_case(member.first)) > 0) continue;
    add_remark(survey, fmt::format("{} is not known, and was left out.", quote(member.first)));
  }
  const Value& channel = member_in_any_case(entry, "channel");
  SurveyedSpeaker speaker{place, whole_field(channel, "channel", 0, most_speakers - 1) + 1};
  const Value& given = member_in_any_case(entry, "names");
  const Value::Items names = given.is_list() ? given.items() : Value::Items{given};
  const std::string name = names.empty() ? "" : names[0].text();
  const std::optional<PresetSpeaker> nominal = nominal_speaker(names);
  speaker.settings.edit("name") = name;
  if (nominal && nominal->is_sub) speaker.settings.edit("kind") = "sub";
  if (const Value& position = member_in_any_case(entry, "position"); !position.is_null()) {
    set_measured_position(speaker, position);
  } else if (nominal) {
    speaker.position = Bearing{nominal->position.azimuth, nominal->position.elevation};
  } else {
    throw Refusal("", fmt::format("it has no position, and {} is not a BS.2051 label such as M+030",
                                  quote(name)));
  }
  set_linear_gain(speaker, member_in_any_case(entry, "gain_linear"), "gain_linear");
  add_speaker(survey, std::move(speaker));
}

}  // namespace

Survey read_adm_renderer(const Value& document) {
  const Value& entries = document.is_list() ? document : member_in_any_case(document, "speakers");
  if (!entries.is_list()) {
    throw Refusal("", R"(this YAML has no list of speakers, either bare or under "speakers")");
  }
  Survey survey{"EBU ADM Renderer", Survey::Lengths::metres_unless_all_one};
  for (const Value& entry : entries.items()) {
    const std::string place = fmt::format("entry {}", survey.speakers.size() + 1);
    try {
      add_renderer_entry(survey, entry, place);
    } catch (const Refusal& refusal) {
      throw refusal.within(place);
    }
  }
  return survey;
}

}  // namespace rotunda
