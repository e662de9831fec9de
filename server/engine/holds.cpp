#include "engine/holds.h"

#include <algorithm>
#include <map>
#include <set>

namespace rotunda {

void hold_leaving_wires(SourcePlan& plan, const SourcePlan& old) {
  std::set<const LiveNode*> known;
  for (const NodePlan& node : old.nodes) known.insert(node.live.get());

  // Frames until each new node's outlets carry sound.
  std::map<const LiveNode*, int> filling;
  const auto wait_for = [&filling](const InletPlan& inlet) {
    int frames = 0;
    for (const WirePlan& wire : inlet.wires) {
      if (wire.weight > 0) frames = std::max(frames, filling[wire.from.get()]);
    }
    return frames;
  };
  int until_heard = 0;  // of the slowest new emitter
  for (const NodePlan& node : plan.nodes) {
    if (known.contains(node.live.get())) continue;
    int frames = 0;
    for (const InletPlan& inlet : node.inlets) frames = std::max(frames, wait_for(inlet));
    filling[node.live.get()] = frames += node.live->latency;
    if (node.live->node->outlets.empty()) until_heard = std::max(until_heard, frames);
  }

  for (NodePlan& node : plan.nodes) {
    for (InletPlan& inlet : node.inlets) {
      const int frames = node.leaving ? until_heard - node.live->latency : wait_for(inlet);
      for (WirePlan& wire : inlet.wires) {
        if (wire.weight > 0) continue;
        // Another source's input may be leaving too, and nothing here can keep it running.
        if (wire.hold < 0)
          wire.hold = known.contains(wire.from.get()) ? std::max(0, frames / step_frames) : 0;
        plan.longest_hold = std::max(plan.longest_hold, wire.hold);
      }
    }
  }
}

}  // namespace rotunda
