#include "engine/plan.h"

#include <algorithm>

#include "mix/spectral_bus.h"

namespace rotunda {
namespace {

// The speaker that is furthest round to the left is all left, and likewise the right.
std::vector<Plan::Side> sides_of(const Rig& rig) {
  const auto lean = [](const Speaker& speaker) {
    return speaker.position.x / std::max(length(speaker.position), 1e-9);
  };
  std::vector<Plan::Side> sides;
  if (rig.mains.empty()) return sides;
  const auto [leftmost, rightmost] = std::ranges::minmax(rig.mains, {}, lean);
  const double span = lean(rightmost) - lean(leftmost);
  for (const Speaker& speaker : rig.mains) {
    const double angle = radians(span > 1e-6 ? 90 * (lean(speaker) - lean(leftmost)) / span : 45);
    sides.push_back({speaker.channel,
                     {static_cast<float>(std::cos(angle)), static_cast<float>(std::sin(angle))}});
  }
  return sides;
}

}  // namespace

Plan::Plan(std::span<const std::shared_ptr<SourcePlan>> source_plans,
           std::shared_ptr<const Rig> current_rig)
    : rig(std::move(current_rig)), sides(sides_of(*rig)) {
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
