#include "engine/show_compiler.h"

#include <algorithm>

#include "engine/latency.h"
#include "nodes/input.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

using SourcesByNumber = std::array<const Value*, most_sources + 1>;

SourcesByNumber by_number(const Value& show) {
  SourcesByNumber sources = {};
  for (const auto& [key, source] : show["source"].members()) sources[std::stoi(key)] = &source;
  return sources;
}

// `owner` keeps `target` alive.
void add_update(Handover& handover, const std::shared_ptr<LiveSource>& source,
                const std::shared_ptr<void>& owner, Tunable& target, Parameters table,
                const Value& before, const Value& after) {
  if (before.shares(after)) return;
  handover.updates.push_back({source, {owner, &target}, make_settings(table, after)});
}

// An address is /source/N/input/KEY or /source/N/node/NAME/KEY; others are not the engine's.
void add_action(Handover& handover, const Compiled& compiled, const Change& action) {
  const auto parts = split(action.address, '/');
  if (parts.size() < 4 || parts[0] != "source") return;
  const auto& plan = compiled.sources.at(std::stoi(std::string(parts[1])));
  const NodePlan* node = plan ? plan->find(parts[2] == "node" ? parts[3] : "") : nullptr;
  if (!node) return;
  const Parameters table = node->live->type ? node->live->type->parameters : input_parameters;
  const auto slot = std::ranges::find(table, parts.back(), &Parameter::key) - table.begin();
  if (slot == std::ssize(table)) return;
  handover.actions.push_back(
      {plan->live, node->live, static_cast<std::size_t>(slot), action.value.number()});
}

}  // namespace

// One compilation, apart from `current_` until nothing more can be refused.
struct ShowCompiler::Work {
  const Value& show;
  bool prune;
  SourcesByNumber before;
  SourcesByNumber after;
  int common_latency = 0;  // that every source is held back to
  std::map<int, std::shared_ptr<LiveNode>> new_inputs = {};
  std::map<int, std::shared_ptr<SourcePlan>> new_plans = {};  // null for a deleted source
  std::vector<std::shared_ptr<SourcePlan>> departing = {};
  Handover handover = {};
};

Handover ShowCompiler::compile(const Value& show, std::span<const Change> actions, bool prune) {
  Work work{show, prune, by_number(current_.show), by_number(show)};
  work.common_latency = common_latency(work);
  make_inputs(work);
  const Value none;
  for (int number = 1; number <= most_sources; ++number) {
    const Value* before = work.before[number];
    if (work.after[number])
      compile_source(work, number, before ? *before : none, *work.after[number]);
  }
  compile_departures(work);
  commit(work);
  for (const Change& action : actions) add_action(work.handover, current_, action);
  return std::move(work.handover);
}

NodeFactory ShowCompiler::factory(int number) const {
  return {options_.rate, number, options_.folder, buses_, resources_, disk_};
}

int ShowCompiler::common_latency(const Work& work) const {
  if (!work.show["master"]["match_latency"].boolean()) return options_.common_latency;
  // Most edits move a source, and cannot change it.
  bool same = current_.show["master"]["match_latency"].boolean();
  for (int number = 1; same && number <= most_sources; ++number) {
    const Value* before = work.before[number];
    const Value* after = work.after[number];
    same = before && after ? before->shares(*after) || (*before)["node"].shares((*after)["node"])
                           : before == after;
  }
  return same ? current_.common_latency
              : std::max(options_.common_latency, show_latency(work.show));
}

// All inputs come first, because any graph may read any of them.
void ShowCompiler::make_inputs(Work& work) const {
  for (int number = 1; number <= most_sources; ++number) {
    const Value* before = work.before[number];
    const Value* after = work.after[number];
    if (!after || (before && before->shares(*after))) continue;
    if (before && same_structure(input_parameters, (*before)["input"], (*after)["input"])) continue;
    work.new_inputs[number] = factory(number).make(nullptr, "", (*after)["input"]);
  }
}

void ShowCompiler::compile_source(Work& work, int number, const Value& before,
                                  const Value& after) const {
  std::shared_ptr<SourcePlan> old = current_.sources[number];
  if (!old) {
    old = std::make_shared<SourcePlan>();
    old->number = number;
    old->live =
        std::make_shared<LiveSource>(number, options_.rate, options_.common_latency / step_frames);
    old->live->show_position(vector_of(after["xyz"]));
  }
  const bool stale = (work.prune && old->has_leftovers()) ||
                     (old->reads_others && !work.new_inputs.empty()) ||
                     work.common_latency != current_.common_latency;
  if (before.shares(after) && !stale) return;

  std::shared_ptr<SourcePlan> plan = old;
  if (stale || work.new_inputs.contains(number) || !same_graph(before["node"], after["node"])) {
    const auto input_of = [&](int source) {
      const auto fresh = work.new_inputs.find(source);
      return fresh != work.new_inputs.end() ? fresh->second
                                            : current_.sources[source]->find("")->live;
    };
    const int latency = std::max(work.common_latency, source_latency(after["node"]));
    plan = compile_graph({*old, align_graph(before["node"], old->latency),
                          align_graph(after["node"], latency), input_of(number), input_of},
                         factory(number));
    plan->latency = latency;
    work.new_plans[number] = plan;
  }

  const auto& live = plan->live;
  add_update(work.handover, live, live, live->values, source_parameters, before, after);
  add_update(work.handover, live, live, live->motion, motion_parameters, before["motion"],
             after["motion"]);
  for (const NodePlan& node : plan->nodes) {
    const NodePlan* earlier = old->find(node.name);
    if (node.leaving || !earlier || earlier->live != node.live) continue;
    const NodeType* type = node.live->type;
    if (type == &aligner_node) continue;
    add_update(work.handover, live, node.live, node.live->values,
               type ? type->parameters : input_parameters,
               type ? before["node"][node.name] : before["input"],
               type ? after["node"][node.name] : after["input"]);
  }
}

void ShowCompiler::compile_departures(Work& work) const {
  const Value none;
  const auto depart = [&](const SourcePlan& old) {
    auto plan = compile_graph({old, none, none, nullptr, nullptr}, factory(old.number));
    if (!plan->nodes.empty()) work.departing.push_back(std::move(plan));
  };
  for (const auto& plan : current_.departing) {
    if (plan->has_leftovers()) {
      depart(*plan);
    } else {
      work.departing.push_back(plan);
    }
  }
  for (int number = 1; number <= most_sources; ++number) {
    if (!work.before[number] || work.after[number]) continue;
    depart(*current_.sources[number]);
    work.new_plans[number] = nullptr;
  }
}

void ShowCompiler::commit(Work& work) {
  const bool same_speakers = current_.show["speaker"].shares(work.show["speaker"]);
  bool replan = !work.new_plans.empty() || work.departing != current_.departing;
  if (!same_speakers) {
    std::vector<Speaker> mains = main_speakers_of(work.show["speaker"]);
    if (!current_.rig || mains != current_.rig->mains) {
      current_.rig = std::make_shared<Rig>(std::move(mains));
      replan = true;
    }
  }

  const ChannelSet old_direct = current_.direct;
  if (replan) {
    for (auto& [number, plan] : work.new_plans) current_.sources[number] = std::move(plan);
    current_.departing = std::move(work.departing);
    std::vector<std::shared_ptr<SourcePlan>> all;
    std::ranges::remove_copy(current_.sources, std::back_inserter(all), nullptr);
    current_.direct.reset();
    for (const auto& source : all) {
      for (const NodePlan& node : source->nodes) {
        const int channel = node.live->node->direct_channel;
        if (channel >= 0 && !node.leaving) current_.direct.set(channel);
      }
    }
    all.insert(all.end(), current_.departing.begin(), current_.departing.end());
    work.handover.plan = std::make_unique<Plan>(all, current_.rig);
    const std::vector<int>& ports = work.handover.plan->ports;
    current_.input_count = ports.empty() ? 0 : ports.back() + 1;
  }

  if (!same_speakers || current_.direct != old_direct ||
      !current_.show["master"].shares(work.show["master"])) {
    current_.tuning = tune_outputs(work.show["speaker"], work.show["master"], current_.direct,
                                   current_.tuning, options_.rate);
    work.handover.tuning = std::make_unique<OutputTuning>(current_.tuning);
  }
  current_.common_latency = work.common_latency;
  current_.show = work.show;
}

}  // namespace rotunda
