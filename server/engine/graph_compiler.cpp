#include "engine/graph_compiler.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "engine/holds.h"
#include "show/graph.h"

namespace rotunda {
namespace {

bool is_gone(const WirePlan& wire) { return wire.live->gone.load(std::memory_order_relaxed); }

// The wires that one entry of `in` stands for, with no LiveWire yet.
void add_wires(const Outlet& outlet, const std::shared_ptr<LiveNode>& from, float weight,
               std::vector<WirePlan>& wires) {
  const std::vector<const Signal*>& signals = from->node->outlets;
  if (outlet.index == Outlet::mono) {
    for (const Signal* signal : signals) {
      wires.push_back({nullptr, from, signal, weight / static_cast<float>(signals.size())});
    }
  } else if (outlet.index < static_cast<int>(signals.size())) {
    wires.push_back({nullptr, from, signals[outlet.index], weight});
  } else if (signals.size() == 1 && outlet.index == 1) {
    wires.push_back({nullptr, from, signals[0], weight});  // a mono input is both of a pair
  }
}

void wire_node(NodePlan& node, const Value::Items& entries, const GraphChange& change,
               SourcePlan& plan) {
  using Joining = NodeType::Joining;
  const Joining joining = node.live->type->joining;
  const auto wired =
      std::ranges::count_if(entries, [](const Value& e) { return !e.text().empty(); });
  const float weight = joining == Joining::averaged ? 1 / static_cast<float>(wired) : 1;
  node.inlets.resize(node.live->node->inlets.size());
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const auto outlet = parse_outlet(entries[index].text());
    if (!outlet) continue;
    plan.reads_others = plan.reads_others || outlet->source > 0;
    const auto from =
        outlet->source > 0 ? change.input_of(outlet->source) : plan.find(outlet->node)->live;
    add_wires(*outlet, from, weight, node.inlets[joining == Joining::separate ? index : 0].wires);
  }
  // A mono input that is both of a pair shares its power between them.
  if (!node.live->type->halves_mono || entries.size() != 2 || entries[0] == entries[1]) return;
  std::vector<WirePlan>& left = node.inlets[0].wires;
  std::vector<WirePlan>& right = node.inlets[1].wires;
  if (left.size() == 1 && right.size() == 1 && left[0].from->node->outlets.size() == 1 &&
      left[0].signal == right[0].signal) {
    left[0].weight = right[0].weight = std::numbers::sqrt2_v<float> / 2;
  }
}

// A wire that was there carries on; a new one fades in while one that has gone fades out.
void continue_wires(std::vector<WirePlan> before, std::vector<WirePlan>& wires, bool fade_in) {
  for (WirePlan& wire : wires) {
    const auto same = std::ranges::find_if(before, [&wire](const WirePlan& old) {
      return old.weight > 0 && old.from == wire.from && old.signal == wire.signal;
    });
    if (same == before.end()) {
      wire.live = std::make_shared<LiveWire>(fade_in ? 0 : wire.weight);
    } else {
      wire.live = same->live;
      before.erase(same);
    }
  }
  for (WirePlan& old : before) {
    old.weight = 0;
    if (!is_gone(old)) wires.push_back(old);
  }
}

// The fade happens once, at the end of a chain: only an emitter's own wires need to move.
NodePlan leaving_copy(const NodePlan& old) {
  NodePlan node{old.name, old.live, std::vector<InletPlan>(old.inlets.size()), true};
  for (std::size_t index = 0; index < old.inlets.size(); ++index) {
    std::vector<WirePlan>& wires = node.inlets[index].wires;
    if (old.live->node->outlets.empty()) {
      continue_wires(old.inlets[index].wires, wires, true);
    } else {
      std::ranges::remove_copy_if(old.inlets[index].wires, std::back_inserter(wires), is_gone);
    }
  }
  return node;
}

// Puts each node after those that feed it. False if there is a cycle.
bool sort_nodes(std::vector<NodePlan>& nodes) {
  std::map<const LiveNode*, std::size_t> depths;
  for (const NodePlan& node : nodes) depths[node.live.get()] = node.live->type ? 1 : 0;
  for (bool deepened = true; deepened;) {
    deepened = false;
    for (const NodePlan& node : nodes) {
      std::size_t& depth = depths[node.live.get()];
      for (const InletPlan& inlet : node.inlets) {
        for (const WirePlan& wire : inlet.wires) {
          const auto feeder = depths.find(wire.from.get());
          if (feeder == depths.end() || feeder->second < depth) continue;
          depth = feeder->second + 1;
          deepened = true;
        }
      }
      if (depth > nodes.size()) return false;
    }
  }
  std::ranges::stable_sort(nodes, {},
                           [&](const NodePlan& node) { return depths[node.live.get()]; });
  return true;
}

std::shared_ptr<SourcePlan> compile(const GraphChange& change, const NodeFactory& factory,
                                    bool keep_nodes) {
  auto plan = std::make_shared<SourcePlan>();
  plan->number = change.old.number;
  plan->live = change.old.live;
  plan->graph = change.nodes;
  if (change.input) plan->nodes.push_back({"", change.input, {}});
  for (const auto& [name, values] : change.nodes.members()) {
    const NodeType* type = &type_of(values);
    const NodePlan* old = change.old.find(name);
    const bool survives =
        keep_nodes && old && same_structure(type->parameters, change.old.graph[name], values);
    plan->nodes.push_back({name, survives ? old->live : factory.make(type, name, values), {}});
  }
  for (NodePlan& node : plan->nodes) {
    if (!node.live->type) continue;
    wire_node(node, change.nodes[node.name]["in"].items(), change, *plan);
    const NodePlan* old = change.old.find(node.name);
    const bool survives = old && old->live == node.live;
    for (std::size_t index = 0; index < node.inlets.size(); ++index) {
      continue_wires(survives ? old->inlets[index].wires : std::vector<WirePlan>(),
                     node.inlets[index].wires, survives || node.live->node->remembers);
    }
  }
  for (const NodePlan& old : change.old.nodes) {
    const NodePlan* successor = plan->find(old.name);
    if (successor && successor->live == old.live) continue;
    if (!old.live->gone.load(std::memory_order_relaxed)) plan->nodes.push_back(leaving_copy(old));
  }
  if (!sort_nodes(plan->nodes)) return nullptr;
  hold_leaving_wires(*plan, change.old);
  for (const NodePlan& each : plan->nodes) {
    Node& node = *each.live->node;
    if (node.ports.empty()) plan->steppers.push_back({&node, !each.live->type});
  }
  return plan;
}

}  // namespace

std::shared_ptr<SourcePlan> compile_graph(const GraphChange& change, const NodeFactory& factory) {
  // Old and new wires together make a cycle when two nodes swap places. Then the whole old graph
  // fades out under a whole new one.
  auto plan = compile(change, factory, true);
  return plan ? plan : compile(change, factory, false);
}

}  // namespace rotunda
