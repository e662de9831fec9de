#include "show/modulation.h"

#include <fmt/core.h>

#include "protocol/pattern.h"
#include "protocol/refusal.h"
#include "show/locate.h"

namespace rotunda {
namespace {

// Empty if a modulator can move it.
std::string modulation_fault(const Location& place, int entry) {
  const Parameter* parameter = place.parameter;
  if (!parameter || place.entry >= 0) return "it is not a parameter";
  const bool short_list =
      parameter->type == Type::numbers && parameter->shortest == parameter->longest;
  if (parameter->type != Type::number && parameter->type != Type::integer && !short_list) {
    return "it is neither a number nor a short list of them";
  }
  if (parameter->flow == Flow::structure) return "changing it rebuilds the sound";
  if (parameter->flow != Flow::live && parameter->flow != Flow::view) return "it is not stored";
  const std::string& top = place.keys[0];
  if (top == "template") return "a saved template does not play";
  if (top == "rotunda" || top == "rig" || (top == "speaker" && parameter->key != "gain")) {
    return "of the rig, only a speaker's gain can be modulated";
  }
  if (top == "source" && place.keys[2] == "send") return "a send to an output cannot be modulated";
  if (parameter->key == "aed" || parameter->key == "xy" || parameter->key == "group") {
    return "aim at one of x, y, z, azimuth, elevation and distance, or at a group's own values";
  }
  if (short_list && entry > parameter->longest) return fmt::format("it has no entry {}", entry);
  return {};
}

// With numbers in place of names.
std::string checked_target(const Value& show, const Value& modulator) {
  const std::string& target = modulator["target"].text();
  if (has_wildcards(target)) throw Refusal("", "a modulator has one target, with no wildcards");
  const Location place = locate(show, target).front();
  const std::string fault = modulation_fault(place, modulator["entry"].integer());
  if (!fault.empty()) throw Refusal(place.address(), fault);
  return place.address();
}

}  // namespace

void settle_modulators(const Value& before, Value& after) {
  const Value modulators = after["modulator"];
  for (const auto& [number, modulator] : modulators.members()) {
    if (modulator["target"].text().empty()) continue;
    std::string target;
    try {
      target = checked_target(after, modulator);
    } catch (const Refusal& refusal) {
      const Value& old = before["modulator"][number];
      if (old["target"] != modulator["target"] || old["entry"] != modulator["entry"]) {
        throw refusal.within(fmt::format("/modulator/{}/target", number));
      }
    }
    if (target != modulator["target"].text())
      after.edit("modulator").edit(number).edit("target") = target;
  }
}

}  // namespace rotunda
