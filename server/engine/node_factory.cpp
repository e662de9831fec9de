#include <fmt/core.h>

#include <algorithm>

#include "engine/graph_compiler.h"
#include "nodes/input.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/graph.h"

namespace rotunda {
namespace {

bool matters(const Parameter& parameter, const Value& values) {
  const auto words = split(parameter.when, ' ');
  return words.empty() ||
         std::find(words.begin() + 1, words.end(), values[words[0]].text()) != words.end();
}

}  // namespace

std::shared_ptr<LiveNode> NodeFactory::make(const NodeType* type, const std::string& name,
                                            const Value& values) const {
  auto live = std::make_shared<LiveNode>();
  live->type = type;
  live->values.settings = make_settings(type ? type->parameters : input_parameters, values);
  const NodeSetup setup{values, rate, source_number, folder, buses, resources, disk};
  try {
    live->node = type ? type->make(setup) : make_input(setup);
  } catch (const Refusal& refusal) {
    throw Refusal(fmt::format("/source/{}/{}/{}", source_number, type ? "node/" + name : "input",
                              refusal.place()),
                  refusal.cause(), refusal.kind());
  }
  if (type) live->node->inlets.assign(inlet_count(*type), &silence);
  return live;
}

bool same_structure(Parameters table, const Value& before, const Value& after) {
  if (before.shares(after)) return true;
  // A node with numbered inlets is built for as many as are wired.
  if (after["channels"].is_number() && before["channels"] != after["channels"]) return false;
  return before["type"] == after["type"] &&
         std::ranges::all_of(table, [&](const Parameter& parameter) {
           return parameter.flow != Flow::structure || !matters(parameter, after) ||
                  before[parameter.key] == after[parameter.key];
         });
}

Value spread_inputs(const Value& nodes, const std::function<int(int)>& channels_of) {
  Value spread = nodes;
  for (const auto& [name, node] : nodes.members()) {
    Value::Items wires;
    for (const Value& wire : node["in"].items()) {
      const auto outlet = parse_outlet(wire.text());
      if (!outlet || outlet->index != Outlet::all) {
        wires.push_back(wire);
        continue;
      }
      const std::string stem = wire.text().substr(0, wire.text().rfind('.'));
      for (int channel = 1; channel <= channels_of(outlet->source); ++channel) {
        wires.emplace_back(fmt::format("{}.{}", stem, channel));
      }
    }
    const NodeType& type = type_of(node);
    if (type.joining == NodeType::Joining::separate)
      wires.resize(std::min<std::size_t>(wires.size(), inlet_count(type)));
    if (type.inlet_count > 0) spread.edit(name).edit("channels") = wires.size();
    if (wires != node["in"].items()) spread.edit(name).edit("in") = Value::list(std::move(wires));
  }
  return spread;
}

bool same_graph(const Value& before, const Value& after) {
  if (before.shares(after)) return true;
  return before.members().size() == after.members().size() &&
         std::ranges::all_of(after.members(), [&before](const Value::Member& member) {
           const auto& [name, node] = member;
           return before[name]["in"] == node["in"] &&
                  same_structure(type_of(node).parameters, before[name], node);
         });
}

}  // namespace rotunda
