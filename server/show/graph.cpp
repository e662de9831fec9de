#include "show/graph.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "nodes/node_type.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// 0 for anything but a whole number from 1 to `most`.
int counted_from_one(std::string_view text, int most) {
  int number = 0;
  const char* end = std::from_chars(text.begin(), text.end(), number).ptr;
  return end == text.end() && number <= most ? std::max(number, 0) : 0;
}

std::string wire_fault(const std::string& text, const Value& nodes, const Value& sources) {
  const auto outlet = parse_outlet(text);
  if (!outlet) return "expected NODE.K, input.K, input.mono, input.all or /source/N/input.K";
  if (outlet->source > 0 && !sources.find(std::to_string(outlet->source))) {
    return fmt::format("there is no source {}", outlet->source);
  }
  if (outlet->node.empty()) return {};
  const Value* feeder = nodes.find(outlet->node);
  if (!feeder) {
    std::vector<std::string_view> names{"input"};
    for (const auto& member : nodes.members()) names.emplace_back(member.first);
    return fmt::format("there is no such node; the nearest is \"{}\"",
                       nearest_word(outlet->node, names));
  }
  const NodeType& type = type_of(*feeder);
  const int count = outlet_count(type, *feeder);
  if (outlet->index < count) return {};
  return fmt::format("that {} has {} outlet{}", type.name, count, count == 1 ? "" : "s");
}

void check_wires(const Value& node, const Value& nodes, const Value& sources,
                 const std::string& address) {
  const NodeType& type = type_of(node);
  const std::size_t inlets = inlet_count(type);
  if (type.joining == NodeType::Joining::separate && node["in"].items().size() > inlets) {
    throw Refusal(address, fmt::format("a {} has {} inlets: {}", type.name, inlets, type.inlets));
  }
  for (const Value& wire : node["in"].items()) {
    const std::string fault = wire.text().empty() ? "" : wire_fault(wire.text(), nodes, sources);
    if (!fault.empty()) throw Refusal(address, quote(wire.text()) + ": " + fault);
  }
}

// Walks upstream. `path` holds the nodes that `name` feeds, the nearest last.
void check_cycles(const std::string& name, const Value& nodes, std::vector<std::string>& path,
                  std::set<std::string>& cleared, const std::string& address) {
  if (cleared.contains(name)) return;
  if (const auto again = std::ranges::find(path, name); again != path.end()) {
    std::string cycle = name;
    for (auto node = path.end(); node != again;) cycle += " -> " + *--node;
    throw Refusal(fmt::format("{}/{}/in", address, path.back()), "that makes a cycle: " + cycle);
  }
  path.push_back(name);
  for (const Value& wire : nodes[name]["in"].items()) {
    const auto outlet = parse_outlet(wire.text());
    if (outlet && !outlet->node.empty()) check_cycles(outlet->node, nodes, path, cleared, address);
  }
  path.pop_back();
  cleared.insert(name);
}

template <typename Test>
Value without_wires(Value nodes, Test is_gone) {
  const Value before = nodes;
  for (const auto& [name, node] : before.members()) {
    const Value::Items& wires = node["in"].items();
    for (std::size_t index = 0; index < wires.size(); ++index) {
      const auto outlet = parse_outlet(wires[index].text());
      if (outlet && is_gone(*outlet)) nodes.edit(name).edit("in").edit_items()[index] = "";
    }
  }
  return nodes;
}

}  // namespace

std::optional<Outlet> parse_outlet(std::string_view text) {
  Outlet outlet;
  if (text.starts_with('/')) {
    const auto parts = split(text, '/');
    if (parts.size() != 3 || parts[0] != "source" || !parts[2].starts_with("input.")) return {};
    outlet.source = counted_from_one(parts[1], most_sources);
    if (outlet.source == 0) return {};
    text = parts[2];
  }
  const std::size_t dot = text.find('.');
  if (dot == 0 || dot == std::string_view::npos) return {};
  if (text == "input.mono" || text == "input.all") {
    outlet.index = text == "input.mono" ? Outlet::mono : Outlet::all;
    return outlet;
  }
  if (!text.starts_with("input.")) outlet.node = text.substr(0, dot);
  outlet.index = counted_from_one(text.substr(dot + 1), most_source_channels) - 1;
  return outlet.index < 0 ? std::nullopt : std::optional(outlet);
}

void check_graphs(const Value& before, const Value& after) {
  const Value& sources = after["source"];
  const Value::Members& old = before["source"].members();
  for (std::size_t index = 0; index < sources.members().size(); ++index) {
    const auto& [number, source] = sources.members()[index];
    if (index < old.size() && source.shares(old[index].second)) continue;
    const Value& nodes = source["node"];
    if (nodes.shares(before["source"][number]["node"])) continue;
    const std::string address = fmt::format("/source/{}/node", number);
    for (const auto& [name, node] : nodes.members()) {
      check_wires(node, nodes, sources, fmt::format("{}/{}/in", address, name));
    }
    std::vector<std::string> path;
    std::set<std::string> cleared;
    for (const auto& node : nodes.members())
      check_cycles(node.first, nodes, path, cleared, address);
  }
}

void unwire_node(Value& source, std::string_view name) {
  Value nodes =
      without_wires(source["node"], [name](const Outlet& from) { return from.node == name; });
  source.edit("node") = std::move(nodes);
}

void unwire_source(Value& show, int number) {
  const Value sources = show["source"];
  for (const auto& [key, source] : sources.members()) {
    Value nodes = without_wires(source["node"],
                                [number](const Outlet& from) { return from.source == number; });
    if (!nodes.shares(source["node"]))
      show.edit("source").edit(key).edit("node") = std::move(nodes);
  }
}

}  // namespace rotunda
