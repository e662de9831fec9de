// How an edit to the mappings is checked and completed.

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/mapping_target.h"
#include "show/query.h"

namespace rotunda {
namespace {

// Whether some show could have a target here. It goes by the schema alone, so that a show that was
// saved with a target gone always opens.
bool could_be_mapped(const Group& shape, std::span<const std::string_view> parts) {
  if (parts.empty()) return false;
  if (has_wildcards(parts[0])) return true;
  if (const Parameter* parameter = shape.find_parameter(parts[0])) {
    const std::size_t most_parts = parameter->stretched_to.empty() ? 1 : 2;
    return parts.size() <= most_parts && mapping_fault(*parameter).empty();
  }
  const Group* group = shape.find_group(parts[0]);
  if (!group || parts.size() < 2) return false;
  if (group->kind == Group::Kind::single) return could_be_mapped(*group, parts.subspan(1));
  const auto is_own = [&](const Parameter& own) {
    return parts.size() == 2 && own.key == parts[1] && mapping_fault(own).empty();
  };
  const auto has_it = [&](const Group& member) {
    return could_be_mapped(member, parts.subspan(2));
  };
  return std::ranges::any_of(group->own, is_own) || has_it(*group) ||
         std::ranges::any_of(group->types, has_it);
}

void check_mapped_control(const Value& mapping, const std::string& address) {
  const std::string& heard = mapping["address"].text();
  if (!heard.empty() && !heard.starts_with('/')) {
    throw Refusal(address + "/address", "an OSC address starts with /");
  }
  if (mapping["type"].text() == "fine_controller" && mapping["number"].integer() > 31) {
    throw Refusal(address + "/number", "a fine controller's number is from 0 to 31");
  }
  for (const std::string_view key : {"input", "output"}) {
    if (mapping[key].items().size() != 1) continue;
    throw Refusal(fmt::format("{}/{}", address, key), "a range has two ends");
  }
  const Value::Items& input = mapping["input"].items();
  if (!input.empty() && input[0] == input[1]) {
    throw Refusal(address + "/input", "the two ends must differ");
  }
}

// Empty when the target is missing.
std::optional<MappingTarget> checked_mapping_target(const Value& show, const Value& mapping,
                                                    const std::string& address) {
  const std::string& pattern = mapping["target"].text();
  try {
    return find_mapping_target(show, mapping);
  } catch (const Refusal& refusal) {
    if (pattern.empty()) return std::nullopt;
    if (pattern.starts_with('/') && could_be_mapped(show_schema(), split(pattern, '/'))) {
      return std::nullopt;
    }
    throw refusal.within(address + "/target");
  }
}

}  // namespace

void settle_mappings(const Value& before, Value& after) {
  const Value mappings = after["mapping"];
  if (mappings.shares(before["mapping"])) return;
  for (const auto& [number, mapping] : mappings.members()) {
    if (mapping.shares(before["mapping"][number])) continue;
    check_mapped_control(mapping, "/mapping/" + number);
    const auto target = checked_mapping_target(after, mapping, "/mapping/" + number);
    if (!target) continue;
    Value settled = mapping;
    settled.edit("target") = target->address;
    const bool has_range =
        target->kind == MappingTarget::Kind::number || target->kind == MappingTarget::Kind::boolean;
    if (has_range && mapping["output"].items().empty()) {
      settled.edit("output") = Value::list({target->usual_output[0], target->usual_output[1]});
    }
    after.edit("mapping").edit(number) = std::move(settled);
  }
}

}  // namespace rotunda
