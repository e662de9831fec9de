#include "show/automix_emitters.h"

#include "dsp/decibels.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

// What replaces it has no speakers or send of its own, so those would be lost.
bool is_plain_place(const Value& node) {
  return node["type"].text() == "place" && node["outputs"].items().empty() &&
         node["reverb"].number() <= off_decibels;
}

}  // namespace

std::vector<const Value::Member*> panned_emitters(const Value& source) {
  std::vector<const Value::Member*> emitters;
  for (const Value::Member& node : source["node"].members()) {
    const NodeType& type = type_of(node.second);
    if (outlet_count(type, node.second) == 0 && type.name != "direct") emitters.push_back(&node);
  }
  return emitters;
}

bool emitters_can_be_replaced(const Value& source) {
  const auto emitters = panned_emitters(source);
  if (emitters.empty() || emitters.size() > 2) return false;
  const Value& first = emitters.front()->second;
  const Value& last = emitters.back()->second;
  if (emitters.size() == 1) {
    const std::string& type = first["type"].text();
    return is_plain_place(first) ||
           ((type == "scatter" || type == "radiate") && !first["pinned"].boolean());
  }
  return is_plain_place(first) && is_plain_place(last) && first["gain"] == last["gain"] &&
         first["mute"] == last["mute"] && first["in"].items().size() == 1 &&
         last["in"].items().size() == 1;
}

void replace_emitters(const Value& source, const std::string& address, Value node,
                      std::vector<Change>& changes) {
  const auto emitters = panned_emitters(source);
  const auto& [name, old] = *emitters[0];
  Value::Items wires = old["in"].items();
  if (old["type"].text() == "scatter" && node["type"] != old["type"] && wires.size() > 1) {
    wires.resize(1);  // the others are modulators
  }
  node.edit("gain") = old["gain"];
  node.edit("mute") = old["mute"];
  const bool pair = emitters.size() == 2;
  if (pair) {
    wires.push_back(emitters[1]->second["in"].items()[0]);
    changes.push_back({"/delete", address + "/node/" + emitters[1]->first});
  }
  // A place averages its wires, but a scatter's second is a modulator, so a node before it averages
  // them.
  if (wires == Value::Items{"input.all"}) wires = {"input.mono"};
  if (wires.size() > 1 && old["type"].text() != "scatter") {
    std::string fold = "mono";
    while (source["node"].find(fold)) fold += "_";
    // What was in the middle of a pair keeps its power.
    const double gain = pair ? 3 : 0;
    changes.push_back(
        {address + "/node/" + fold,
         Value::object({{"type", "gain"}, {"in", Value::list(wires)}, {"gain", gain}})});
    wires = {fold + ".1"};
  }
  node.edit("in") = Value::list(std::move(wires));
  changes.push_back({address + "/node/" + name, std::move(node)});
}

}  // namespace rotunda
