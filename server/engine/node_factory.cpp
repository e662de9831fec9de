#include <fmt/core.h>

#include <algorithm>

#include "engine/graph_compiler.h"
#include "mix/feed.h"
#include "nodes/input.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

bool matters(const Parameter& parameter, const Value& values) {
  const auto words = split(parameter.when, ' ');
  return words.empty() ||
         std::find(words.begin() + 1, words.end(), values[words[0]].text()) != words.end();
}

}  // namespace

std::shared_ptr<LiveNode> NodeFactory::make(const NodeType* type, const std::string& name,
                                            const Value& values, const Node* replaced) const {
  auto live = std::make_shared<LiveNode>();
  live->type = type;
  live->latency = type && type->latency ? type->latency(values) : 0;
  live->values.settings = make_settings(type ? type->parameters : input_parameters, values);
  const NodeSetup setup{values,    rate, source_number, folder, buses,
                        resources, disk, replaced,      as_live};
  try {
    live->node = type ? type->make(setup) : make_input(setup);
  } catch (const Refusal& refusal) {
    throw Refusal(fmt::format("/source/{}/{}/{}", source_number, type ? "node/" + name : "input",
                              refusal.place()),
                  refusal.cause(), refusal.kind());
  }
  if (type) live->node->inlets.assign(inlet_count(*type), &silence);
  if (Feed* feed = live->node->feed) {
    feed->turn = source_number - 1;
    // The one emitter of most sources is called this.
    for (const unsigned char letter : name == "out" ? "" : name) feed->turn += letter;
  }
  live->meters = std::vector<OutletMeter>(live->node->outlets.size());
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

bool same_graph(const Value& before, const Value& after) {
  if (before.shares(after)) return true;
  return before.members().size() == after.members().size() &&
         std::ranges::all_of(after.members(), [&before](const Value::Member& member) {
           const auto& [name, node] = member;
           return before[name]["in"] == node["in"] &&
                  is_wired_past(before[name]) == is_wired_past(node) &&
                  same_structure(type_of(node).parameters, before[name], node);
         });
}

}  // namespace rotunda
