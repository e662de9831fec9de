// What the output stage is handed: its tuning, the sources' sends, and the noise's commands.

#include "engine/show_compiler.h"

namespace rotunda {

void ShowCompiler::compile_tuning(Work& work, bool direct_changed) {
  const Value& before = current_.show;
  const Value& after = work.show;
  if (!direct_changed && before["speaker"].shares(after["speaker"]) &&
      before["rig"] == after["rig"] && before["master"]["align"] == after["master"]["align"])
    return;
  current_.tuning = tune_outputs(after, current_.direct, current_.tuning, options_.rate);
  work.handover.tuning = std::make_unique<OutputTuning>(current_.tuning);
}

// The list points at emitters, so it has to be made again with every plan.
void ShowCompiler::compile_sends(Work& work, bool replanned) {
  bool changed = replanned && !current_.sends.empty();
  for (int number = 1; !changed && number <= most_sources; ++number) {
    const Value* before = work.before[number];
    const Value* after = work.after[number];
    if (!after || (before && before->shares(*after))) continue;
    changed = before ? (*before)["send"] != (*after)["send"] : !(*after)["send"].members().empty();
  }
  if (!changed) return;

  SendList list;
  // A deleted source has no values, and keeps its sends while it fades out.
  const auto add = [&](const SourcePlan& plan, const Value* values) {
    const auto old = std::ranges::find_if(
        current_.sends, [&plan](const SourceSends& each) { return each.source == plan.live; });
    SourceSends sends{plan.live};
    if (old != current_.sends.end()) sends.routes = old->routes;
    if (values) set_routes(sends, (*values)["send"]);
    if (sends.routes.empty()) return;
    for (const NodePlan& each : plan.nodes) {
      if (Feed* feed = each.live->node->feed) sends.emitters.push_back({feed});
    }
    list.push_back(std::move(sends));
  };
  for (const auto& plan : current_.sources) {
    if (plan) add(*plan, work.after[plan->number]);
  }
  for (const auto& plan : current_.departing) add(*plan, nullptr);
  current_.sends = std::move(list);
  work.handover.sends = std::make_unique<SendList>(current_.sends);
}

void add_noise_command(Handover& handover, const Change& action) {
  if (action.address == "/rig/noise") handover.noise = {.speaker = action.value.integer()};
  if (action.address == "/rig/walk") handover.noise = {.walk = true};
  if (action.address == "/rig/stop") handover.noise = NoiseCommand{};
}

}  // namespace rotunda
