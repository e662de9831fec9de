// Finds what each modulator is aimed at.

#include "engine/show_compiler.h"
#include "nodes/input.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// Sets the knob's target, and gives its table. `parts` is an address that the show has checked.
Parameters find_target(std::span<const std::string_view> parts, const Compiled& compiled,
                       Shared& shared, Knob& knob) {
  const auto aim = [&knob](Tunable& target, Parameters table) {
    knob.target = &target;
    return table;
  };
  for (Shared::SectionPart& part : shared.sections) {
    if (part.type->key == parts[0]) return aim(part.values, part.type->parameters);
  }
  if (parts[0] == "master") return aim(shared.master, master_parameters);
  const int number = std::stoi(std::string(parts[1]));
  if (parts[0] == "speaker") return aim(shared.speakers[number], speaker_parameters);
  if (parts[0] == "group") return aim(shared.groups[number], group_parameters);
  if (parts[0] == "modulator") return aim(shared.modulators[number].values, modulator_parameters);
  const SourcePlan& source = *compiled.sources[number];
  knob.source = source.live.get();
  if (parts.size() == 3) return aim(source.live->values, source_parameters);
  if (parts[2] == "motion") return aim(source.live->motion, motion_parameters);
  if (parts[2] == "input") return aim(source.find("")->live->values, input_parameters);
  LiveNode& node = *source.find(parts[3])->live;
  return aim(node.values, node.type->parameters);
}

}  // namespace

bool same_knobs(const Value& before, const Value& after) {
  if (before.shares(after)) return true;
  return before.members().size() == after.members().size() &&
         std::ranges::all_of(after.members(), [&before](const Value::Member& member) {
           return same_structure(modulator_parameters, before[member.first], member.second);
         });
}

std::vector<Knob> compile_knobs(const Value& modulators, const Compiled& compiled, Shared& shared) {
  std::vector<Knob> knobs;
  for (const auto& [key, modulator] : modulators.members()) {
    Knob& knob = knobs.emplace_back();
    knob.number = std::stoi(key);
    knob.part = &shared.modulators[knob.number];
    knob.generation = compiled.modulator_generations[knob.number];
    const auto& followed = compiled.sources[modulator["source"].integer()];
    if (followed && modulator["type"].text() != "lfo")
      knob.follows = followed->find("")->live->node->outlets;
    const auto parts = split(modulator["target"].text(), '/');
    if (parts.empty()) continue;
    const Parameters table = find_target(parts, compiled, shared, knob);
    knob.slot = std::ranges::find(table, parts.back(), &Parameter::key) - table.begin();
    knob.parameter = &table[knob.slot];
    knob.aims_at_modulator = parts[0] == "modulator";
    knob.entry = modulator["entry"].integer() - 1;
  }
  return knobs;
}

}  // namespace rotunda
