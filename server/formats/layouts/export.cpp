#include "formats/layouts/export.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "dsp/decibels.h"
#include "formats/layouts/csv_cells.h"
#include "formats/layouts/survey.h"
#include "protocol/json.h"

namespace rotunda {
namespace {

double exported_distance(const Value::Member& speaker) {
  return speaker.second["aed"].items()[2].number();
}

// Such a rig would be read back as directions only, unless the file says that it is in metres.
bool is_all_at_one_metre(const Value& speakers) {
  return std::ranges::all_of(speakers.members(), [](const Value::Member& speaker) {
    return std::abs(exported_distance(speaker) - 1) < 0.02;
  });
}

// The way that the places were typed is the one with fewer digits.
bool is_shorter_as_angles(const Value& speakers) {
  std::ptrdiff_t saved = 0;
  for (const Value::Member& speaker : speakers.members()) {
    if (exported_distance(speaker) > wanted_metres.largest) return false;
    saved +=
        std::ssize(to_json(speaker.second["xyz"])) - std::ssize(to_json(speaker.second["aed"]));
  }
  return saved >= 0;
}

Value without_keys(Value settings, std::initializer_list<std::string_view> keys) {
  for (const std::string_view key : keys) settings.erase(key);
  return settings;
}

std::string csv_line(const std::string& channel, const Value& speaker, bool angles) {
  const auto cell = [](const Value& number) { return "," + to_json(number.number()); };
  const std::string& kind = speaker["kind"].text();
  std::string line = fmt::format("{},{},{}", channel, text_cell(speaker["name"].text()),
                                 kind.empty() ? "main" : kind);
  for (const Value& coordinate : speaker[angles ? "aed" : "xyz"].items()) line += cell(coordinate);
  line += cell(speaker["gain"]) + cell(speaker["delay"]) + cell(speaker["eq"]["highpass"]) +
          cell(speaker["mute"]) + cell(speaker["invert"]) +
          cell(speaker["enabled"] != Value(false));
  Value rest = without_keys(
      speaker, {"name", "kind", "aed", "xyz", "gain", "delay", "mute", "invert", "enabled", "eq"});
  const Value bands = without_keys(speaker["eq"], {"highpass"});
  if (!bands.members().empty()) rest.edit("eq") = bands;
  return line + "," + (rest.members().empty() ? "" : text_cell(to_json(rest))) + "\n";
}

Value iem_entry(const std::string& channel, const Value& speaker) {
  const Value::Items& aed = speaker["aed"].items();
  const double decibels = speaker["gain"].number();
  Value entry =
      Value::object({{"Azimuth", aed[0]},
                     {"Elevation", aed[1]},
                     {"Radius", aed[2]},
                     {"IsImaginary", false},
                     {"Channel", std::stoi(channel)},
                     {"Gain", decibels <= off_decibels ? 0 : std::pow(10, decibels / 20)}});
  const Value rest = without_keys(speaker, {"aed", "xyz", "gain"});
  if (!rest.members().empty()) entry.edit("RotundaSettings") = rest;
  return entry;
}

}  // namespace

std::string layout_as_csv(const Value& speakers) {
  const bool angles = is_shorter_as_angles(speakers);
  const char* unit = is_all_at_one_metre(speakers) ? " (m)" : "";
  std::string text =
      fmt::format("channel,name,kind,{},gain,delay,highpass,mute,invert,enabled,settings\n",
                  angles ? fmt::format("azimuth,elevation,distance{}", unit)
                         : fmt::format("x{0},y{0},z{0}", unit));
  for (const auto& [channel, speaker] : speakers.members())
    text += csv_line(channel, speaker, angles);
  // Without a byte-order mark, Excel takes UTF-8 for the local code page.
  const bool ascii = std::ranges::none_of(text, [](char byte) { return (byte & 0x80) != 0; });
  return ascii ? text : "\xEF\xBB\xBF" + text;
}

std::string layout_as_iem(const Value& speakers) {
  // The plug-ins would pan to every loudspeaker listed, so the others go where they do not look.
  Value layout = Value::object({{"Name", "Rotunda rig"}, {"Loudspeakers", Value::list()}});
  for (const auto& [channel, speaker] : speakers.members()) {
    const char* list = speaker.find("kind") ? "RotundaOutputs" : "Loudspeakers";
    layout.edit(list).edit_items().push_back(iem_entry(channel, speaker));
  }
  if (is_all_at_one_metre(speakers)) layout.edit("RotundaRadiusUnit") = "m";
  return to_indented_json(Value::object({{"Name", "Rotunda rig"},
                                         {"Description", "A loudspeaker layout from Rotunda."},
                                         {"LoudspeakerLayout", std::move(layout)}}));
}

}  // namespace rotunda
