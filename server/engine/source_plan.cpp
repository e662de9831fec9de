#include "engine/source_plan.h"

#include <algorithm>

namespace rotunda {
namespace {

// Returns true while any of its wires is still moving.
bool advance_wires(InletPlan& inlet, const Signal*& signal, int fade_steps) {
  bool moving = false;
  int sounding = 0;
  bool whole = true;
  signal = &silence;
  for (WirePlan& wire : inlet.wires) {
    Smoother& weight = wire.live->weight;
    int& held = wire.live->steps_held;
    if (held == 1) weight.aim(0, fade_steps);
    held = std::max(0, held - 1);
    weight.advance();
    moving = moving || held > 0 || !weight.settled();
    if (weight.settled() && weight.value() == 0) {
      wire.live->gone.store(true, std::memory_order_relaxed);
      continue;
    }
    ++sounding;
    whole = whole && weight.settled() && weight.value() == 1;
    signal = wire.signal;
  }
  // One wire at full weight, the usual case, costs nothing: the node reads the outlet itself.
  inlet.summing = sounding > 1 || !whole;
  if (inlet.summing) signal = &inlet.sum;
  return moving;
}

// Returns true while any wire is moving or any node has yet to leave.
bool advance_fades(SourcePlan& plan, int fade_steps) {
  bool fading = false;
  plan.summing = false;
  for (NodePlan& each : plan.nodes) {
    LiveNode& live = *each.live;
    for (std::size_t index = 0; index < each.inlets.size(); ++index) {
      fading = advance_wires(each.inlets[index], live.node->inlets[index], fade_steps) || fading;
      plan.summing = plan.summing || each.inlets[index].summing;
    }
    if (live.steps_to_live <= 0) continue;
    fading = true;
    if (--live.steps_to_live == 0) live.gone.store(true, std::memory_order_relaxed);
  }
  return fading;
}

}  // namespace

void SourcePlan::adopt(int steps) {
  adopted = fading = true;
  const NodePlan* input = find("");
  live->source.set_graph(latency, input ? &input->live->node->playhead : nullptr);
  for (NodePlan& each : nodes) {
    for (InletPlan& inlet : each.inlets) {
      for (const WirePlan& wire : inlet.wires) {
        if (std::exchange(wire.live->leaving, wire.weight == 0)) continue;
        wire.live->steps_held = steps > 0 ? std::max(0, wire.hold) : 0;
        if (wire.live->steps_held == 0) wire.live->weight.aim(wire.weight, steps);
      }
    }
    LiveNode& node = *each.live;
    if (each.leaving && node.steps_to_live < 0) {
      node.steps_to_live = longest_hold + steps + node.node->tail / step_frames + 3;
      node.node->leave(longest_hold + steps);
    }
  }
}

void SourcePlan::configure(std::int64_t step, int fade_steps) {
  live->configure(step, fade_steps);
  for (const NodePlan& each : nodes) each.live->configure(fade_steps);
}

std::int64_t SourcePlan::step(std::int64_t step, const Rig& rig, const Formations& formations,
                              int fade_steps) {
  Source& source = live->source;
  if (fading) fading = advance_fades(*this, fade_steps);

  const Scene& scene = source.advance(step, rig, formations, live->hurried);
  int patience = until_woken;
  busy = summing;
  for (const auto& [node, is_input] : steppers) {
    patience = std::min(patience, node->step(scene));
    busy = busy || (!is_input && node->processes);
  }
  live->hurried = patience == 1;
  return step + (fading ? 1 : std::min(patience, source.patience()));
}

void SourcePlan::run(Slice slice) {
  for (NodePlan& each : nodes) {
    for (InletPlan& inlet : each.inlets) {
      if (!inlet.summing) continue;
      inlet.sum = {};
      for (const WirePlan& wire : inlet.wires) {
        kernels.add_scaled(*wire.signal, wire.live->weight.ramp(), inlet.sum, slice);
      }
    }
    if (each.live->type && each.live->node->processes) each.live->node->run(slice);
  }
}

const NodePlan* SourcePlan::find(std::string_view name) const {
  const auto found = std::ranges::find_if(
      nodes, [name](const NodePlan& each) { return !each.leaving && each.name == name; });
  return found == nodes.end() ? nullptr : &*found;
}

bool SourcePlan::has_leftovers() const {
  for (const NodePlan& each : nodes) {
    if (each.live->gone.load(std::memory_order_relaxed)) return true;
    for (const InletPlan& inlet : each.inlets) {
      for (const WirePlan& wire : inlet.wires) {
        if (wire.live->gone.load(std::memory_order_relaxed)) return true;
      }
    }
  }
  return false;
}

}  // namespace rotunda
