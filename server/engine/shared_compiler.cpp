// The half of a compilation that cannot be refused: what all sources share, and the flat plan.

#include <fmt/core.h>

#include "engine/show_compiler.h"

namespace rotunda {
namespace {

void add_shared_update(Handover& handover, Tunable& target, Parameters table, const Value& before,
                       const Value& after) {
  if (before == after) return;
  handover.updates.push_back(
      {nullptr, {std::shared_ptr<void>(), &target}, make_settings(table, after)});
}

// `target_of` gives a member's Tunable by its number.
template <typename Find>
void add_member_updates(Handover& handover, Find target_of, Parameters table, const Value& before,
                        const Value& after) {
  if (before.shares(after)) return;
  for (const auto& [key, member] : after.members()) {
    add_shared_update(handover, target_of(std::stoi(key)), table, before[key], member);
  }
  // A deleted group lets go of its sources, and a deleted speaker of its solo.
  for (const auto& [key, gone] : before.members()) {
    if (!after.find(key)) add_shared_update(handover, target_of(std::stoi(key)), table, gone, {});
  }
}

bool is_sending(const Value& values) {
  return values.find("reverb") && values["reverb"].number() > off_decibels;
}

bool modulates_reverb(const Value& show, int source) {
  return std::ranges::any_of(show["modulator"].members(), [source](const Value::Member& each) {
    const std::string& target = each.second["target"].text();
    return target.ends_with("/reverb") && target.starts_with(fmt::format("/source/{}/", source));
  });
}

}  // namespace

void ShowCompiler::commit(Work& work) {
  const Value& before = current_.show;
  const Value& after = work.show;
  for (const auto& modulator : after["modulator"].members()) {
    if (!before["modulator"].find(modulator.first))
      ++current_.modulator_generations[std::stoi(modulator.first)];
  }
  const ChannelSet old_soloed = current_.soloed;
  if (!before["speaker"].shares(after["speaker"])) {
    for (const auto& [number, speaker] : after["speaker"].members()) {
      if (speaker["solo"].boolean()) current_.soloed.set(std::stoi(number) - 1);
    }
  }
  const bool replan = update_rig(after) || current_.soloed != old_soloed || scopes_changed_ ||
                      !work.new_plans.empty() || work.departing != current_.departing ||
                      !same_knobs(before["modulator"], after["modulator"]);
  const ChannelSet old_direct = current_.direct;
  for (auto& [number, plan] : work.new_plans) current_.sources[number] = std::move(plan);
  current_.departing = std::move(work.departing);
  const bool wants_more = prepare_sources(work, replan);
  if (replan) work.handover.plan = make_plan(after);

  compile_tuning(work, current_.direct != old_direct);
  compile_sends(work, replan);
  if (replan) work.handover.plan->watches = compile_scopes();
  update_shared_values(work.handover, before, after);
  const SectionContext context{after, current_.rig, current_.feeds, replan || wants_more};
  for (const Shared::SectionPart& part : shared_.sections)
    work.handover.parcels.push_back(part.section->tune(context));
  current_.common_latency = work.common_latency;
  current_.show = after;
}

bool ShowCompiler::update_rig(const Value& show) {
  const double radius = show["rig"]["radius"].number();
  const std::shared_ptr<const Rig>& old = current_.rig;
  if (old && old->radius == radius && current_.show["speaker"].shares(show["speaker"]))
    return false;
  std::vector<Speaker> mains = main_speakers_of(show["speaker"]);
  const bool same_mains = old && mains == old->mains;
  if (same_mains && old->radius == radius) return false;
  auto rig = same_mains ? std::make_shared<Rig>(*old) : std::make_shared<Rig>(std::move(mains));
  rig->radius = radius;
  current_.rig = std::move(rig);
  return true;
}

// Has nodes make what their values now call for. Returns true if an emitter newly wants the room.
bool ShowCompiler::prepare_sources(const Work& work, bool all) const {
  bool wants_more = false;
  for (int number = 1; number <= most_sources; ++number) {
    const Value* source = work.after[number];
    if (!source || (!all && work.before[number]->shares(*source))) continue;
    const Demands demands{
        .channels = current_.rig->channel_count,
        .doppler = (*source)["doppler"].boolean(),
        .delays = (*source)["precedence"].boolean() || (*source)["panner"].text() == "wfs"};
    const bool sends = is_sending(*source) || (all && modulates_reverb(work.show, number));
    for (const NodePlan& each : current_.sources[number]->nodes) {
      Node& node = *each.live->node;
      node.prepare(demands);
      if (!node.feed || node.feed->wants_room) continue;
      node.feed->wants_room = sends || is_sending((*source)["node"][each.name]);
      wants_more = wants_more || node.feed->wants_room;
    }
  }
  return wants_more;
}

std::unique_ptr<Plan> ShowCompiler::make_plan(const Value& show) {
  std::vector<std::shared_ptr<SourcePlan>> all;
  std::ranges::remove_copy(current_.sources, std::back_inserter(all), nullptr);
  for (const auto& source : current_.departing) {
    for (const NodePlan& each : source->nodes)
      each.live->node->prepare({current_.rig->channel_count});
    all.push_back(source);
  }
  current_.direct.reset();
  current_.feeds.clear();
  for (const auto& source : all) {
    for (const NodePlan& each : source->nodes) {
      const Node& node = *each.live->node;
      if (node.direct_channel >= 0 && !each.leaving) current_.direct.set(node.direct_channel);
      if (node.feed) current_.feeds.push_back(node.feed);
    }
  }
  for (int index = 0; index < most_speakers; ++index) {
    if (current_.soloed[index]) current_.feeds.push_back(&shared_.solos[index].feed);
  }
  auto plan = std::make_unique<Plan>(all, current_.rig);
  plan->knobs = compile_knobs(show["modulator"], current_, shared_);
  current_.input_count = plan->ports.empty() ? 0 : plan->ports.back() + 1;
  return plan;
}

void ShowCompiler::update_shared_values(Handover& handover, const Value& before,
                                        const Value& after) const {
  add_shared_update(handover, shared_.master, master_parameters, before["master"], after["master"]);
  for (Shared::SectionPart& part : shared_.sections) {
    const std::string_view key = part.type->key;
    if (!key.empty())
      add_shared_update(handover, part.values, part.type->parameters, before[key], after[key]);
  }
  const auto speaker = [this](int number) -> Tunable& { return shared_.speakers[number]; };
  const auto group = [this](int number) -> Tunable& { return shared_.groups[number]; };
  const auto modulator = [this](int number) -> Tunable& {
    return shared_.modulators[number].values;
  };
  add_member_updates(handover, speaker, speaker_parameters, before["speaker"], after["speaker"]);
  add_member_updates(handover, group, group_parameters, before["group"], after["group"]);
  add_member_updates(handover, modulator, modulator_parameters, before["modulator"],
                     after["modulator"]);
}

}  // namespace rotunda
