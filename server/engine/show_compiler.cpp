#include "engine/show_compiler.h"

#include <fmt/core.h>

#include "engine/graph_rewrites.h"
#include "engine/latency.h"
#include "nodes/input.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// `owner` keeps `target` alive.
void add_update(Handover& handover, const std::shared_ptr<LiveSource>& source,
                const std::shared_ptr<void>& owner, Tunable& target, Parameters table,
                const Value& before, const Value& after) {
  // Setting a value to what it is must change nothing, not even a ramp: a take does not hear of it.
  if (before == after) return;
  handover.updates.push_back({source, {owner, &target}, make_settings(table, after)});
}

// An address is under a source; others are not the engine's.
void add_action(Handover& handover, const Compiled& compiled, const Change& action) {
  const auto parts = split(action.address, '/');
  if (parts.size() < 3 || parts[0] != "source") return;
  const auto& plan = compiled.sources.at(std::stoi(std::string(parts[1])));
  if (plan && parts[2] == "glide_once")
    handover.actions.push_back({plan->live, nullptr, glide_once_slot.index, action.value.number()});
  if (parts.size() < 4) return;
  if (plan && parts[2] == "motion") {
    handover.actions.push_back({plan->live, nullptr, 0, 0});
    return;
  }
  const NodePlan* node = plan ? plan->find(parts[2] == "node" ? parts[3] : "") : nullptr;
  if (!node) return;
  const Parameters table = node->live->type ? node->live->type->parameters : input_parameters;
  const auto slot = std::ranges::find(table, parts.back(), &Parameter::key) - table.begin();
  if (slot == std::ssize(table)) return;
  handover.actions.push_back(
      {plan->live, node->live, static_cast<std::size_t>(slot), action.value.number()});
}

}  // namespace

ShowCompiler::SourcesByNumber ShowCompiler::by_number(const Value& show) {
  SourcesByNumber sources = {};
  for (const auto& [key, source] : show["source"].members()) sources[std::stoi(key)] = &source;
  return sources;
}

Handover ShowCompiler::compile(const Value& show, std::span<const Change> actions, bool prune) {
  Work work{show, prune, by_number(current_.show), by_number(show)};
  if (prune) age_scopes();
  work.common_latency = common_latency(work);
  for (const Shared::SectionPart& part : shared_.sections) {
    const std::string_view key = part.type->key;
    if (!key.empty() && !current_.show[key].shares(show[key])) part.section->load(show);
  }
  make_inputs(work);
  const Value none;
  for (int number = 1; number <= most_sources; ++number) {
    const Value* before = work.before[number];
    if (work.after[number])
      compile_source(work, number, before ? *before : none, *work.after[number]);
  }
  compile_departures(work);
  commit(work);
  for (const Change& action : actions) {
    add_action(work.handover, current_, action);
    add_noise_command(work.handover, action);
  }
  return std::move(work.handover);
}

NodeFactory ShowCompiler::factory(int number) const {
  return {options_.rate,
          number,
          options_.folder,
          shared_.buses,
          resources_,
          disk_,
          options_.take_start.has_value()};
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
    const Node* old = before ? current_.sources[number]->find("")->live->node.get() : nullptr;
    work.new_inputs[number] = factory(number).make(nullptr, "", (*after)["input"], old);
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
    const Value graph = spread_inputs(after["node"], [&](int source) {
      return static_cast<int>(input_of(source > 0 ? source : number)->node->outlets.size());
    });
    plan = compile_graph(
        {*old, align_graph(route_past_bypassed(graph), latency), input_of(number), input_of},
        factory(number));
    plan->latency = latency;
    work.new_plans[number] = plan;
  }

  const auto& live = plan->live;
  add_update(work.handover, live, live, live->values, source_parameters, before, after);
  if (before["motion"] != after["motion"]) {
    work.handover.updates.push_back(
        {live,
         {live, &live->motion},
         make_motion_settings(after["motion"], fmt::format("/source/{}/motion", number))});
  }
  for (const NodePlan& node : plan->nodes) {
    const NodePlan* earlier = old->find(node.name);
    if (node.leaving || !earlier || earlier->live != node.live) continue;
    const NodeType* type = node.live->type;
    if (node.is_hidden()) continue;
    add_update(work.handover, live, node.live, node.live->values,
               type ? type->parameters : input_parameters,
               type ? before["node"][node.name] : before["input"],
               type ? after["node"][node.name] : after["input"]);
  }
}

void ShowCompiler::compile_departures(Work& work) const {
  const Value none;
  const auto depart = [&](const SourcePlan& old) {
    auto plan = compile_graph({old, none, nullptr, nullptr}, factory(old.number));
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

}  // namespace rotunda
