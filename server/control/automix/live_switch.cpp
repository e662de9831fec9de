#include "control/automix/live_switch.h"

#include <fmt/core.h>

#include <algorithm>

#include "control/automix/lineup.h"
#include "show/templates.h"

namespace rotunda {
namespace {

bool unmasks_live(const Value::Member& node) { return node.second["pattern"].text() == "unmask"; }

bool all_zero(const Value& list) {
  return std::ranges::all_of(list.items(), [](const Value& item) { return item.number() == 0; });
}

// `fresh`, with the wire and the level of the emitter that it replaces.
Value in_place_of(const Value& old, Value fresh) {
  for (const char* key : {"in", "gain", "mute"}) fresh.edit(key) = old[key];
  return fresh;
}

// A `scatter` has no offset and no delays, and takes its sound from its first wire alone.
bool is_lone_point(const Value& source, const Value& node) {
  const auto is_point = [](const auto& each) { return each.second["type"].text() == "place"; };
  return node["type"].text() == "place" && all_zero(node["offset"]) &&
         node["in"].items().size() == 1 &&
         std::ranges::count_if(source["node"].members(), is_point) == 1 &&
         source["panner"].text() != "wfs" && !source["doppler"].boolean() &&
         !source["precedence"].boolean();
}

std::vector<Change> changes_to_unmask(const Value& show) {
  std::vector<Change> changes;
  for (const AutomixTrack& track : automix_tracks(show)) {
    if (!obstacle_to_placing(show, track).empty()) continue;
    const Value& source = show["source"][std::to_string(track.source)];
    for (const auto& [name, node] : source["node"].members()) {
      const std::string address = fmt::format("/source/{}/node/{}", track.source, name);
      if (node["pattern"].text() == "curve") changes.push_back({address + "/pattern", "unmask"});
      if (is_lone_point(source, node))
        changes.push_back({address, in_place_of(node, template_nodes("unmask")["out"])});
    }
  }
  if (changes.empty() && unmasking_sources(show).empty())
    throw Refusal("/automix/live", "no source is a plain point or a curve that is not pinned");
  return changes;
}

std::vector<Change> changes_to_stop_unmasking(const Value& show) {
  std::vector<Change> changes;
  for (const auto& [number, source] : show["source"].members()) {
    for (const Value::Member& member : source["node"].members()) {
      if (!unmasks_live(member)) continue;
      const auto& [name, node] = member;
      const std::string address = fmt::format("/source/{}/node/{}", number, name);
      // A point could keep neither a pin nor a curve, and would sound the other inlets' wires.
      if (node["pinned"].boolean() || !all_zero(node["pan"]) || node["in"].items().size() != 1) {
        changes.push_back({address + "/pattern", "curve"});
      } else {
        changes.push_back({address, in_place_of(node, Value::object({{"type", "place"}}))});
      }
    }
  }
  return changes;
}

}  // namespace

std::vector<int> unmasking_sources(const Value& show) {
  std::vector<int> sources;
  for (const auto& [number, source] : show["source"].members()) {
    if (std::ranges::any_of(source["node"].members(), unmasks_live))
      sources.push_back(std::stoi(number));
  }
  return sources;
}

void switch_live_unmasking(Editor& editor, bool on, const WhenDone& done) {
  Actor actor(Role::engineer);
  actor.name = "Automix";
  editor.rewrite(
      [on](const Value& show, const EditRules& rules) {
        return apply_edit(show, on ? changes_to_unmask(show) : changes_to_stop_unmasking(show),
                          rules);
      },
      actor, done, {.label = on ? "Live unmasking on" : "Live unmasking off"});
}

}  // namespace rotunda
