#include "cli/alone.h"

#include <algorithm>
#include <set>

#include "show/edit.h"
#include "show/graph.h"

namespace rotunda {
namespace {

bool unmasks_live(const Value& source) {
  return std::ranges::any_of(source["node"].members(), [](const Value::Member& node) {
    return node.second["pattern"].text() == "unmask";
  });
}

std::set<std::string> sources_needed_by(const Value& show, const std::string& number) {
  std::set<std::string> needed{number};
  for (const auto& [other, source] : show["source"].members()) {
    if (unmasks_live(show["source"][number]) && unmasks_live(source)) needed.insert(other);
  }
  for (const std::string& heard : std::set(needed)) {
    for (const auto& node : show["source"][heard]["node"].members()) {
      for (const Value& wire : node.second["in"].items()) {
        if (const auto outlet = parse_outlet(wire.text()))
          needed.insert(std::to_string(outlet->source));
      }
    }
  }
  for (const auto& [name, modulator] : show["modulator"].members()) {
    if (modulator["type"].text() != "lfo")
      needed.insert(std::to_string(modulator["source"].integer()));
  }
  return needed;
}

}  // namespace

Value show_of_one_source(const Value& show, const std::string& number) {
  const std::set<std::string> needed = sources_needed_by(show, number);
  std::vector<Change> changes{{"/headphones/mode", "off"}, {"/master/mute", false}};
  for (const auto& [other, source] : show["source"].members()) {
    if (!needed.contains(other)) {
      changes.push_back({"/delete", "/source/" + other});
    } else if (other != number) {
      changes.push_back({"/source/" + other + "/mute", true});
    }
  }
  return apply_edit(show, changes, {.origin = EditRules::Origin::file}).show;
}

}  // namespace rotunda
