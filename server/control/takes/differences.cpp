#include "control/takes/differences.h"

#include <fmt/core.h>

#include <algorithm>

#include "mix/section.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/locate.h"
#include "show/position.h"
#include "show/query.h"

namespace rotunda {
namespace {

// Goes by the schema, so that it never looks inside a value and knows which values are paths.
struct SoundComparison {
  Value moved(const Parameter& parameter, Value value) const {
    if (move && parameter.type == Type::file) return (*move)(value);
    if (!move || parameter.type != Type::files) return value;
    for (Value& name : value.edit_items()) name = (*move)(name);
    return value;
  }

  Value whole(Value object, const Group& shape) const {
    if (object.find("aed")) keep_one_position(object);
    for (const Parameter& parameter : shape.parameters) {
      if (const Value* value = object.find(parameter.key))
        object.edit(parameter.key) = moved(parameter, Value(*value));
    }
    for (const Group& group : shape.groups) {
      if (!object.find(group.key)) continue;
      Value& child = object.edit(group.key);
      if (group.kind == Group::Kind::single) {
        child = whole(child, group);
        continue;
      }
      for (auto& [key, member] : child.edit_members())
        member = whole(member, shape_of(group, member));
    }
    return object;
  }

  void compare_object(const Value& before, const Value& after, const Group& shape,
                      const std::string& address) {
    if (before.shares(after)) return;
    const bool placed = after.find("aed") != nullptr;
    if (placed && (before["xyz"] != after["xyz"] || before["aed"] != after["aed"])) {
      Value place = Value::object({{"xyz", after["xyz"]}, {"aed", after["aed"]}});
      keep_one_position(place);
      const auto& [key, value] = place.members().front();
      settings.push_back({fmt::format("{}/{}", address, key), value});
    }
    for (const Parameter& parameter : shape.parameters) {
      const Value* value = after.find(parameter.key);
      if (!value || *value == before[parameter.key] || (placed && is_position_key(parameter.key)))
        continue;
      settings.push_back({fmt::format("{}/{}", address, parameter.key), moved(parameter, *value)});
    }
    for (const Group& group : shape.groups) compare_part(before, after, group, address);
  }

  void compare_part(const Value& outer_before, const Value& outer_after, const Group& group,
                    const std::string& outer_address) {
    const Value& before = outer_before[group.key];
    const Value& after = outer_after[group.key];
    if (before.shares(after) || after.is_null()) return;
    const std::string address = fmt::format("{}/{}", outer_address, group.key);
    if (group.kind == Group::Kind::single) return compare_object(before, after, group, address);

    const Value::Members& old = before.members();
    std::size_t survivors = 0;
    for (const auto& [key, member] : after.members()) {
      // Members are nearly always in the same order as before.
      const bool in_order = survivors < old.size() && old[survivors].first == key;
      const Value* earlier = in_order ? &old[survivors].second : before.find(key);
      survivors += earlier ? 1 : 0;
      if (earlier && earlier->shares(member)) continue;
      const Group& shape = shape_of(group, member);
      if (earlier && &shape_of(group, *earlier) == &shape) {
        compare_object(*earlier, member, shape, fmt::format("{}/{}", address, key));
      } else {
        settings.push_back({fmt::format("{}/{}", address, key), whole(member, shape)});
      }
    }
    if (survivors == old.size()) return;
    for (const auto& [key, member] : old) {
      if (!after.find(key)) deletions.push_back({"/delete", fmt::format("{}/{}", address, key)});
    }
  }

  const PathMove* move;
  std::vector<Change> deletions = {};
  std::vector<Change> settings = {};
};

}  // namespace

PathMove::PathMove(const std::filesystem::path& old_folder, const std::filesystem::path& new_folder)
    : from(std::filesystem::weakly_canonical(std::filesystem::absolute(old_folder / "."))),
      to(std::filesystem::weakly_canonical(std::filesystem::absolute(new_folder / "."))) {}

Value PathMove::operator()(const Value& name) const {
  const std::filesystem::path path = name.text();
  if (path.empty() || path.is_absolute()) return name;
  return (from / path).lexically_normal().lexically_relative(to).string();
}

std::span<const std::string_view> sounding_parts() {
  static const std::vector<std::string_view> parts = [] {
    std::vector<std::string_view> keys{"speaker", "rig", "master", "source", "group", "modulator"};
    for (const SectionType* type : section_types()) {
      if (!type->key.empty()) keys.push_back(type->key);
    }
    return keys;
  }();
  return parts;
}

std::vector<Change> changes_between(const Value& before, const Value& after,
                                    std::span<const std::string_view> parts, const PathMove* move) {
  SoundComparison comparison{move};
  for (const std::string_view part : parts)
    comparison.compare_part(before, after, *show_schema().find_group(part), "");
  // Deletions go first, because they also pull out wires.
  std::vector<Change> changes = std::move(comparison.deletions);
  std::ranges::move(comparison.settings, std::back_inserter(changes));
  return changes;
}

bool is_engine_action(const Change& action, const Value& show) {
  const auto parts = split(action.address, '/');
  if (parts.size() < 3 || parts[0] != "source") return false;
  try {
    return !locate(show, action.address).empty();
  } catch (const Refusal&) {
    return false;
  }
}

}  // namespace rotunda
