#include "engine/latency.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "engine/engine.h"
#include "nodes/node_type.h"
#include "show/graph.h"

namespace rotunda {
namespace {

class Arrivals {
 public:
  explicit Arrivals(const Value& nodes) : nodes_(nodes) {}

  static int own_latency(const Value& node) {
    const NodeType& type = type_of(node);
    return type.latency ? type.latency(node) : 0;
  }

  // How late the signal is that an entry of `in` names.
  int of_wire(const std::string& wire) {
    const auto outlet = parse_outlet(wire);
    if (!outlet || outlet->node.empty()) return 0;
    return at_node(outlet->node) + own_latency(nodes_[outlet->node]);
  }

  // How late its latest wire is.
  int at_node(const std::string& name) {
    if (const auto found = known_.find(name); found != known_.end()) return found->second;
    int latest = 0;
    for (const Value& wire : nodes_[name]["in"].items())
      latest = std::max(latest, of_wire(wire.text()));
    return known_[name] = latest;
  }

 private:
  const Value& nodes_;
  std::map<std::string, int> known_;
};

bool is_emitter(const Value& node) { return outlet_count(type_of(node), node) == 0; }

}  // namespace

int source_latency(const Value& nodes) {
  Arrivals arrivals(nodes);
  int latest = 0;
  for (const auto& [name, node] : nodes.members()) {
    if (is_emitter(node))
      latest = std::max(latest, arrivals.at_node(name) + Arrivals::own_latency(node));
  }
  return latest;
}

int show_latency(const Value& show) {
  int slowest = 0;
  for (const auto& source : show["source"].members()) {
    slowest = std::max(slowest, source_latency(source.second["node"]));
  }
  return slowest;
}

Value align_graph(const Value& nodes, int latency) {
  Value aligned = nodes;
  Arrivals arrivals(nodes);
  for (const auto& [name, node] : nodes.members()) {
    const int due =
        is_emitter(node) ? latency - Arrivals::own_latency(node) : arrivals.at_node(name);
    const Value::Items& wires = node["in"].items();
    for (std::size_t index = 0; index < wires.size(); ++index) {
      const std::string& wire = wires[index].text();
      const int early = due - arrivals.of_wire(wire);
      if (wire.empty() || early == 0) continue;
      // Nodes that wait equally long for the same signal share one delay.
      std::string delay = fmt::format(" {} {}", wire, early);
      std::ranges::replace(delay, '.', ' ');
      aligned.edit(delay) = Value::object(
          {{"type", aligner_node.name}, {"in", Value::list({wire})}, {"frames", early}});
      aligned.edit(name).edit("in").edit_items()[index] = delay + ".1";
    }
  }
  return aligned;
}

}  // namespace rotunda
