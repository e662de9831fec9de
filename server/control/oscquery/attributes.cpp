#include "control/oscquery/attributes.h"

#include <algorithm>
#include <map>

#include "protocol/osc.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

char osc_tag_of(const Parameter& parameter) {
  const Type type = parameter.type;
  if (type == Type::number || type == Type::numbers) return 'f';
  if (type == Type::integer || type == Type::integers) return 'i';
  if (type == Type::command) return parameter.key == "delete" ? 's' : 'N';
  return type == Type::boolean ? 'T' : type == Type::color ? 'r' : 's';
}

bool takes_numbers(const Parameter& parameter) {
  return osc_tag_of(parameter) == 'f' || osc_tag_of(parameter) == 'i';
}

// Each of a position's arguments has the range and the unit of its own address.
const Parameter& argument_of(const QueryNode& method, std::size_t index) {
  constexpr std::array<std::string_view, 3> angles{"azimuth", "elevation", "distance"};
  constexpr std::array<std::string_view, 3> axes{"x", "y", "z"};
  const std::string_view key = method.parameter->key;
  const Parameter* own = key == "aed" ? method.group->find_parameter(angles.at(index))
                         : key == "xyz" || key == "xy"
                             ? method.group->find_parameter(axes.at(index))
                             : nullptr;
  return own ? *own : *method.parameter;
}

Value range_attribute(const Parameter& parameter) {
  Value range;
  for (const std::string_view choice : split(parameter.choices, ' ')) {
    range.edit("VALS").edit_items().push_back(
        takes_numbers(parameter) ? Value(std::stod(std::string(choice))) : Value(choice));
  }
  if (takes_numbers(parameter)) {
    range.edit("MIN") = parameter.minimum;
    range.edit("MAX") = parameter.maximum;
  }
  return range;
}

Value unit_attribute(const Parameter& parameter) {
  static const std::map<std::string_view, std::string_view> names{
      {"m", "distance.m"}, {"°", "angle.degree"}, {"dB", "gain.db"},         {"ms", "time.ms"},
      {"Hz", "time.hz"},   {"s", "time.second"},  {"frames", "time.samples"}};
  const auto name = names.find(parameter.unit);
  return name == names.end() ? Value() : Value(name->second);
}

Value clip_attribute(const Parameter& parameter) {
  if (!takes_numbers(parameter) || parameter.flow == Flow::reading) return {};
  return parameter.wraps || !parameter.choices.empty() ? "none" : "both";
}

Value extended_type_attribute(const Parameter& parameter) {
  static const std::map<std::string_view, std::string_view> names{
      {"x", "position.cartesian.x"},         {"y", "position.cartesian.y"},
      {"z", "position.cartesian.z"},         {"azimuth", "position.spherical.a"},
      {"elevation", "position.spherical.e"}, {"distance", "position.spherical.d"}};
  if (parameter.type == Type::file || parameter.type == Type::files) return "filepath";
  const auto name = names.find(parameter.key);
  return name == names.end() || parameter.flow != Flow::view ? Value() : Value(name->second);
}

Value tags_attribute(const Parameter& parameter) {
  Value tags;
  if (parameter.advanced) tags.edit_items().emplace_back("advanced");
  if (parameter.scale == Scale::logarithmic) tags.edit_items().emplace_back("logarithmic");
  if (parameter.wraps) tags.edit_items().emplace_back("wraps");
  if (parameter.flow == Flow::reading) tags.edit_items().emplace_back("measured");
  if (parameter.type == Type::tree) tags.edit_items().emplace_back("json");
  return tags;
}

// For controllers that have no T, r or N.
Value overloads_attribute(const Parameter& parameter) {
  const char tag = osc_tag_of(parameter);
  if (parameter.flow == Flow::reading || (tag != 'T' && tag != 'r' && tag != 'N')) return {};
  return Value::list({Value::object({{"TYPE", tag == 'r' ? "s" : "i"}})});
}

}  // namespace

std::size_t argument_count(const QueryNode& method, const Value::Items& values) {
  if (!method.parameter || method.entry >= 0) return 1;
  return std::max(
      {values.size(), static_cast<std::size_t>(method.parameter->shortest), std::size_t{1}});
}

Value fixed_attributes(const QueryNode& node, std::size_t arguments) {
  if (!node.parameter) return Value::object({{"DESCRIPTION", node.group->help}});
  const Parameter& parameter = *node.parameter;
  Value attributes = Value::object(
      {{"DESCRIPTION", parameter.help}, {"TYPE", std::string(arguments, osc_tag_of(parameter))}});
  const auto add = [&attributes](std::string_view name, const Value& value) {
    if (!value.is_null()) attributes.edit(name) = value;
  };
  const auto add_for_each = [&](std::string_view name, Value (*attribute)(const Parameter&)) {
    Value::Items items(arguments);
    for (std::size_t index = 0; index < arguments; ++index) {
      items[index] = attribute(argument_of(node, index));
    }
    if (!std::ranges::all_of(items, &Value::is_null)) add(name, Value::list(std::move(items)));
  };
  add_for_each("RANGE", range_attribute);
  add_for_each("UNIT", unit_attribute);
  add_for_each("CLIPMODE", clip_attribute);
  add_for_each("EXTENDED_TYPE", extended_type_attribute);
  add("TAGS", tags_attribute(parameter));
  add("OVERLOADS", overloads_attribute(parameter));
  // These are sent once, so no later packet makes up for a lost one.
  if (parameter.flow == Flow::action || parameter.key == "mute") add("CRITICAL", true);
  return attributes;
}

int access_to(const QueryNode& node, const Actor& actor) {
  return (is_readable(node) ? 1 : 0) + (is_writable(node, actor) ? 2 : 0);
}

Value value_attribute(Value::Items values) {
  if (values.empty()) values.emplace_back();
  return Value::list(std::move(values));
}

std::string encode_query_value(const QueryNode& method, const Value::Items& values) {
  const char tag = osc_tag_of(*method.parameter);
  if (tag != 'T' && tag != 'r') {
    return encode_osc({method.path, Value::list(values)},
                      tag == 'i' ? OscNumbers::integers : OscNumbers::floats);
  }
  // The codec writes neither tag. With no arguments it ends in a comma and three bytes of padding.
  std::string packet = encode_osc({method.path, {}});
  packet[packet.size() - 3] = tag == 'r' ? 'r' : values.at(0).boolean() ? 'T' : 'F';
  for (std::size_t digit = 1; tag == 'r' && digit < 9; digit += 2) {
    packet += static_cast<char>(std::stoi(values.at(0).text().substr(digit, 2), nullptr, 16));
  }
  return packet;
}

}  // namespace rotunda
