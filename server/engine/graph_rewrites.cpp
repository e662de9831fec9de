#include "engine/graph_rewrites.h"

#include <fmt/core.h>

#include <algorithm>

#include "nodes/node_type.h"
#include "show/graph.h"

namespace rotunda {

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

Value route_past_bypassed(const Value& nodes) {
  Value routed = nodes;
  // What a wire really comes from.
  const std::function<Value(const Value&)> origin = [&](const Value& wire) -> Value {
    const auto outlet = parse_outlet(wire.text());
    if (!outlet || outlet->node.empty() || !is_wired_past(nodes[outlet->node])) return wire;
    const Value& node = nodes[outlet->node];
    const Value::Items& wires = node["in"].items();
    const NodeType::Joining joining = type_of(node).joining;
    if (joining == NodeType::Joining::separate)
      return outlet->index < std::ssize(wires) ? origin(wires[outlet->index]) : "";
    const std::string name = " past " + outlet->node;
    if (routed.find(name)) return name + ".1";
    Value::Items feeds(wires.size());
    std::ranges::transform(wires, feeds.begin(), origin);
    routed.edit(name) =
        Value::object({{"type", joining == NodeType::Joining::summed ? "mix" : "gain"},
                       {"in", Value::list(std::move(feeds))}});
    return name + ".1";
  };
  for (const auto& [name, node] : nodes.members()) {
    Value::Items wires;
    for (const Value& wire : node["in"].items()) wires.push_back(origin(wire));
    if (wires != node["in"].items()) routed.edit(name).edit("in") = Value::list(std::move(wires));
  }
  return routed;
}

}  // namespace rotunda
