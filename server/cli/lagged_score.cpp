#include "cli/lagged_score.h"

#include "nodes/node_type.h"
#include "protocol/text.h"
#include "show/modulation.h"

namespace rotunda {
namespace {

// The input and the graph come before the delay that aligns a source, and its emitters after it.
Value lagged_source(const Value& early, Value late) {
  Value nodes = early["node"];
  for (const auto& [name, node] : early["node"].members()) {
    const Value& old = late["node"][name];
    if (old["type"] != node["type"] || old["in"] != node["in"] || early["input"] != late["input"])
      continue;
    if (outlet_count(type_of(node), node) == 0) nodes.edit(name) = old;
  }
  late.edit("node") = std::move(nodes);
  late.edit("input") = early["input"];
  return late;
}

}  // namespace

std::int64_t LaggedScore::next_early() const {
  return early_.finished() ? INT64_MAX : early_.next_frame();
}

// What happens at time 0 is part of how the show starts.
std::int64_t LaggedScore::next_late() const {
  if (late_.finished()) return INT64_MAX;
  return late_.next_frame() == 0 ? 0 : late_.next_frame() + latency_;
}

std::vector<Change> LaggedScore::advance() {
  const std::int64_t frame = next_frame();
  std::vector<Change> actions;
  const auto take = [&](ScorePlayer& player, bool for_inputs) {
    for (Change& action : player.advance()) {
      const auto parts = split(action.address, '/');
      const bool of_source = parts.size() > 2 && parts[0] == "source";
      if (of_source ? (parts[2] == "input") == for_inputs : parts[0] == "rig" && !for_inputs)
        actions.push_back(std::move(action));
    }
  };
  if (next_early() == frame) take(early_, true);
  if (next_late() == frame) take(late_, false);
  return actions;
}

Value LaggedScore::show() const {
  if (latency_ == 0) return early_.show();
  Value merged = late_.show();
  for (const auto& [number, source] : early_.show()["source"].members()) {
    const Value* lagging = late_.show()["source"].find(number);
    if (lagging && lagging->shares(source)) continue;
    merged.edit("source").edit(number) = lagging ? lagged_source(source, *lagging) : source;
  }
  settle_modulators(late_.show(), merged);  // a target may have gone early
  return merged;
}

}  // namespace rotunda
