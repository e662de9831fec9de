#include "control/oscquery/query_node.h"

#include <fmt/core.h>

#include "protocol/json.h"
#include "protocol/refusal.h"
#include "protocol/settings.h"
#include "protocol/text.h"
#include "show/locate.h"
#include "show/position.h"
#include "show/rights.h"

namespace rotunda {
namespace {

Value whole_value_of(const QueryNode& node) {
  const Parameter& parameter = *node.parameter;
  if (node.entry >= 0) return full_list(node.object, parameter).items()[node.entry];
  if (parameter.flow == Flow::view) return get_position(node.object, parameter.key);
  const Value& value = parameter.flow == Flow::reading ? node.measured : node.object[parameter.key];
  return value.is_null() ? default_value(parameter) : value;
}

}  // namespace

QueryNode find_query_node(const Value& show, std::string_view path, const Readings& readings) {
  if (has_wildcards(path)) {
    throw Refusal(printable(path), "OSCQuery takes no wildcards", Refusal::Kind::unknown);
  }
  const Location place = locate(show, path).front();
  QueryNode node{place.address(),
                 place.group,
                 place.parameter,
                 place.collection && !place.parameter,
                 place.entry,
                 place.object ? *place.object : Value(),
                 {}};
  if (!place.parameter || place.parameter->flow == Flow::reading) {
    node.measured = readings();
    for (const std::string& key : place.keys) node.measured = Value(node.measured[key]);
  }
  return node;
}

std::vector<QueryNode> children_of(const QueryNode& node) {
  std::vector<QueryNode> children;
  if (node.parameter) return children;
  const auto add = [&](std::string_view key, const Group& group,
                       const Value& object) -> QueryNode& {
    children.push_back({.path = fmt::format("{}/{}", node.path == "/" ? "" : node.path, key),
                        .group = &group,
                        .object = object,
                        .measured = node.measured[key]});
    return children.back();
  };
  for (const Parameter& parameter : node.collection ? node.group->own : node.group->parameters) {
    add(parameter.key, *node.group, node.object).parameter = &parameter;
  }
  if (node.collection) {
    for (const auto& [key, member] : node.object.members()) {
      add(key, shape_of(*node.group, member), member);
    }
    return children;
  }
  for (const Group& group : node.group->groups) {
    add(group.key, group, node.object[group.key]).collection = group.kind != Group::Kind::single;
  }
  return children;
}

bool is_readable(const QueryNode& node) {
  return node.parameter && node.parameter->flow != Flow::action &&
         node.parameter->flow != Flow::shorthand;
}

bool is_writable(const QueryNode& node, const Actor& actor) {
  if (!node.parameter || node.parameter->flow == Flow::reading) return false;
  if (node.parameter->type == Type::tree) return false;  // OSC has no objects
  return !lack_of_rights({.role = actor.role, .allowance = actor.allowance}, node.parameter->role,
                         node.path);
}

Value::Items values_of(const QueryNode& node) {
  if (!is_readable(node)) return {};
  const Value value = whole_value_of(node);
  if (node.parameter->type == Type::tree) return {to_json(value)};
  if (node.parameter->type == Type::color) return {value.text() + "ff"};
  return value.is_list() ? value.items() : Value::Items{value};
}

}  // namespace rotunda
