#include "control/mappings/mapping_table.h"

#include <algorithm>
#include <cmath>

namespace rotunda {
namespace {

constexpr std::size_t most_remembered_senders = 64;  // for each mapping

MappingTarget target_to_drive(const Mapping& mapping, const Value& show,
                              const std::vector<Change>& earlier) {
  if (!mapping.enabled) throw Refusal("", "it is switched off");
  MappingTarget target = find_mapping_target(show, mapping.stored);
  // One packet may drive two entries of a list, or toggle twice.
  for (const Change& change : earlier) {
    const bool alike = describe_type(change.value) == describe_type(target.stored);
    if (change.address == target.address && alike) target.stored = change.value;
  }
  return target;
}

}  // namespace

void MappingTable::follow(const Value& show) {
  if (show["mapping"].shares(stored_)) return;
  stored_ = show["mapping"];
  std::vector<Entry> entries;
  for (const auto& [number, stored] : stored_.members()) {
    Mapping mapping = read_mapping(stored);
    const auto old = std::ranges::find(entries_, number, &Entry::number);
    const bool same = old != entries_.end() && old->mapping.control == mapping.control &&
                      old->mapping.argument == mapping.argument &&
                      old->mapping.stored["target"] == stored["target"];
    entries.push_back(same ? std::move(*old) : Entry{number, {}});
    entries.back().mapping = std::move(mapping);
  }
  entries_ = std::move(entries);
}

ControlMemory& MappingTable::memory_of(Entry& entry, const Actor& sender, ControlTime now) {
  auto& memories = entry.memories;
  if (memories.size() == most_remembered_senders && !memories.contains(sender.party)) {
    const auto heard = [](const auto& each) { return each.second.heard; };
    memories.erase(std::ranges::min_element(memories, {}, heard));
  }
  ControlMemory& memory = memories[sender.party];
  memory.heard = now;
  return memory;
}

MappingTable::Result MappingTable::apply(const ControlEvent& event, const Value& show,
                                         const Actor& sender, ControlTime now,
                                         std::string_view resting, std::vector<Change>& changes) {
  Result result;
  bool acted = false;
  for (Entry& entry : entries_) {
    const Mapping& mapping = entry.mapping;
    if (!listens_to(mapping.control, event.control) || entry.number == resting) continue;
    result.heard = true;
    ControlMemory& memory = memory_of(entry, sender, now);
    std::optional<MappingTarget> target;
    std::optional<double> position;
    try {
      target = target_to_drive(mapping, show, changes);
    } catch (const Refusal& refusal) {
      result.idle = refusal.within("/mapping/" + entry.number);
    }
    try {
      position = control_position(mapping, event);
    } catch (const Refusal&) {
      if (target) throw;
      continue;
    }
    entry.position = position.value_or(1);
    if (!target) {  // the control has still moved, and must not act on that later
      memory.button.move(event, position, now);
      memory.asked = {};
      continue;
    }
    acted = true;
    std::optional<Value> value = respond_to_control(mapping, *target, event, position, now, memory);
    entry.pickup = memory.pickup;
    if (value) changes.push_back({target->address, std::move(*value)});
  }
  if (acted) result.idle.reset();
  return result;
}

Value MappingTable::readings(const Value& show) const {
  constexpr std::array states{"ready", "raise", "lower"};
  Value::Members all;
  for (const Entry& entry : entries_) {
    std::string problem;
    try {
      find_mapping_target(show, entry.mapping.stored);
    } catch (const Refusal& refusal) {
      problem = refusal.cause();
    }
    const Pickup pickup = entry.mapping.pickup ? entry.pickup : Pickup::held;
    all.emplace_back(entry.number,
                     Value::object({{"state", states[static_cast<std::size_t>(pickup)]},
                                    {"position", std::round(entry.position * 1e4) / 1e4},
                                    {"problem", problem}}));
  }
  return Value::object(std::move(all));
}

}  // namespace rotunda
