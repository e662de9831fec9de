#include "engine/plan.h"

#include <algorithm>

#include "mix/spectral_bus.h"

namespace rotunda {

Plan::Plan(std::span<const std::shared_ptr<SourcePlan>> source_plans,
           std::shared_ptr<const Rig> current_rig)
    : rig(std::move(current_rig)), sides(sides_of(rig->mains)) {
  for (const auto& source : source_plans) {
    entries.push_back({source});
    for (const NodePlan& each : source->nodes) {
      Node& node = *each.live->node;
      ports.insert(ports.end(), node.ports.begin(), node.ports.end());
      auto& sends = node.feed && node.feed->is_point ? point_sends : field_sends;
      sends.insert(sends.end(), node.sends.begin(), node.sends.end());
      if (SpectralBus* bus = node.spectral_bus.get()) {
        auto timetable = std::ranges::find(timetables, bus, &Timetable::bus);
        if (timetable == timetables.end()) timetable = timetables.insert(timetable, {bus, {}});
        timetable->workers.push_back(node.frame_worker);
      }
      if (!each.live->type && node.processes) inputs.push_back(&node);
      if (each.leaving || each.is_hidden()) continue;
      if (!each.live->type) source_inputs.at(source->number - 1) = &node;
      for (std::size_t outlet = 0; outlet < node.outlets.size(); ++outlet) {
        meters.push_back(&each.live->meters[outlet]);
        probes.push_back({node.outlets[outlet], &meters.back()->peak});
      }
    }
  }
  std::ranges::sort(ports);
  ports.erase(std::unique(ports.begin(), ports.end()), ports.end());
}

}  // namespace rotunda
