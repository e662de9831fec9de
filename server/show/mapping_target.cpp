#include "show/mapping_target.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/locate.h"
#include "show/query.h"

namespace rotunda {
namespace {

MappingTarget::Kind kind_of_target(const Parameter& parameter) {
  using Kind = MappingTarget::Kind;
  switch (parameter.type) {
    case Type::command:
      return Kind::command;
    case Type::boolean:
      return Kind::boolean;
    case Type::number:
    case Type::integer:
      return parameter.choices.empty() ? Kind::number : Kind::listed;
    case Type::numbers:
    case Type::integers:
      return Kind::number;
    default:
      return Kind::listed;
  }
}

Value::Items listed_values(const Parameter& parameter, const Value& mapping) {
  Value::Items values = mapping["values"].items();
  if (values.empty()) {
    for (const std::string_view choice : split(parameter.choices, ' ')) values.emplace_back(choice);
  }
  if (parameter.type != Type::number && parameter.type != Type::integer) return values;
  for (Value& value : values) value = std::strtod(value.text().c_str(), nullptr);
  return values;
}

// Most parameters' own limits. A level stops at 0 dB, a position stays near the rig, and an azimuth
// moves the way that the control does.
std::array<double, 2> usual_output(const Value& show, const Parameter& parameter) {
  const double radius = show["rig"]["radius"].number();
  const std::string_view key = parameter.key;
  if (parameter.type == Type::boolean) return {0, 1};
  if (key == "azimuth") return {parameter.maximum, parameter.minimum};
  if (key == "distance") return {0, std::min(2 * radius, parameter.maximum)};
  if (parameter.unit == "m" && parameter.minimum < -radius) return {-radius, radius};
  const bool level = parameter.scale == Scale::decibel && parameter.minimum < 0;
  return {parameter.minimum, level ? std::min(0.0, parameter.maximum) : parameter.maximum};
}

}  // namespace

std::string_view mapping_fault(const Parameter& parameter) {
  if (parameter.flow == Flow::reading) return "it is measured, and cannot be set";
  if (parameter.key == "aed") return "aim at azimuth, elevation or distance";
  const Type type = parameter.type;
  if (type == Type::texts || type == Type::files || type == Type::tree) {
    return "a mapping cannot set a list of texts or a whole object";
  }
  return {};
}

MappingTarget find_mapping_target(const Value& show, const Value& mapping) {
  const std::string& pattern = mapping["target"].text();
  if (pattern.empty()) throw Refusal("", "it has no target");
  const Location place = locate(show, pattern).front();
  const std::string address = place.address();
  if (!place.parameter) throw Refusal(address, "it is not a parameter or a command");
  const Parameter& parameter = *place.parameter;
  const std::string_view fault = mapping_fault(parameter);
  if (!fault.empty()) throw Refusal(address, std::string(fault));

  MappingTarget target{.kind = kind_of_target(parameter),
                       .parameter = &parameter,
                       .address = has_wildcards(pattern) ? pattern : address,
                       .usual_output = usual_output(show, parameter)};
  if (parameter.flow != Flow::action && parameter.flow != Flow::shorthand) {
    target.stored = read_address(show, address, {});
  }
  if (target.kind == MappingTarget::Kind::listed) {
    target.listed = listed_values(parameter, mapping);
    if (target.listed.empty()) throw Refusal(address, "list the texts to set it to in `values`");
  }
  if (place.entry < 0 && (parameter.type == Type::numbers || parameter.type == Type::integers)) {
    if (has_wildcards(pattern)) throw Refusal(address, "a list is driven with no wildcards");
    target.entry = mapping["entry"].integer() - 1;
    if (target.entry >= std::ssize(target.stored.items())) {
      throw Refusal(address, fmt::format("it has no entry {}", target.entry + 1));
    }
  }
  return target;
}

}  // namespace rotunda
