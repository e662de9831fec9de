#include "control/measure/obstacles.h"

#include <fmt/core.h>

#include "dsp/decibels.h"
#include "show/graph.h"

namespace rotunda {
namespace {

bool has_its_level_up(const Value& part) {
  return !part["mute"].boolean() && part["gain"].number() > off_decibels;
}

bool takes_jack_input(const Value& source, int input) {
  const Value::Items& channels = source["input"]["channels"].items();
  return source["input"]["type"].text() == "jack" &&
         std::ranges::count(channels, input, &Value::integer) > 0;
}

// By its own input, or by a wire from another source's, which that one's mute does not cut.
bool plays_jack_input(const Value& show, const Value& source, int input) {
  if (source["mute"].boolean()) return false;
  if (takes_jack_input(source, input)) return true;
  for (const auto& [name, node] : source["node"].members()) {
    for (const Value& wire : node["in"].items()) {
      const auto outlet = parse_outlet(wire.text());
      if (outlet && takes_jack_input(show["source"][std::to_string(outlet->source)], input))
        return true;
    }
  }
  return false;
}

}  // namespace

bool is_audible_speaker(const Value& speaker) {
  return speaker["enabled"].boolean() && has_its_level_up(speaker);
}

std::string obstacle_to_measuring(const Value& show, int input, std::span<const int> speakers) {
  if (show["master"]["mute"].boolean()) return "Mute all is on";
  if (!has_its_level_up(show["master"])) return "the master's gain is off";
  for (const auto& [number, source] : show["source"].members()) {
    if (!plays_jack_input(show, source, input)) continue;
    return fmt::format(
        "source {} plays in_{}, so the microphone would feed back; mute it, or use another input",
        number, input);
  }
  for (const int number : speakers) {
    const Value* speaker = show["speaker"].find(std::to_string(number));
    if (speaker == nullptr) return fmt::format("speaker {} has been deleted", number);
    if (!is_audible_speaker(*speaker))
      return fmt::format("speaker {} is muted or disabled", number);
  }
  return {};
}

bool same_speaker_setup(const Value& before, const Value& after) {
  return before["kind"] == after["kind"] && before["connect"] == after["connect"] &&
         before["eq"]["highpass"] == after["eq"]["highpass"] &&
         before["eq"]["lowpass"] == after["eq"]["lowpass"];
}

}  // namespace rotunda
