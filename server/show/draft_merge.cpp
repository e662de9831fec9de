// How objects merge into the tree.

#include <fmt/core.h>

#include <algorithm>

#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/check_value.h"
#include "show/defaults.h"
#include "show/draft.h"
#include "show/position.h"
#include "show/templates.h"

namespace rotunda {
namespace {

void require_object(const Value& given, const std::string& address) {
  if (given.is_object()) return;
  throw Refusal(address.empty() ? "/" : address, "expected an object, got " + describe_type(given));
}

void insert_member(Value& members, const Group& collection, const std::string& key, Value member) {
  Value::Members& all = members.edit_members();
  const auto later = std::ranges::find_if(all, [&](const Value::Member& other) {
    return collection.kind == Group::Kind::numbered && std::stoi(other.first) > std::stoi(key);
  });
  all.emplace(later, key, std::move(member));
}

}  // namespace

void Draft::merge_object(Value& object, const Group& shape, const Value& given,
                         const std::string& address) {
  require_object(given, address);
  std::vector<std::pair<const Parameter*, const Value*>> values;
  const std::string_view stale = stale_position_key(object, given, address);
  for (const auto& [key, value] : given.members()) {
    const Parameter* parameter = shape.find_parameter(key);
    if (!parameter && !shape.find_group(key)) refuse_unknown_key(shape, key, address);
    if (parameter && key != stale) values.emplace_back(parameter, &value);
  }
  // A radius beside a layout is the one that scales it.
  if (const Value* radius = given["rig"].find("radius"); radius && given.find("layout")) {
    merge_object(object.edit("rig"), *shape.find_group("rig"), Value::object({{"radius", *radius}}),
                 "/rig");
  }
  // A shorthand is what the rest merges onto. Angles go before `xyz`, which keeps them if it can.
  std::ranges::stable_partition(values, [](const auto& each) {
    return each.first->flow == Flow::shorthand || each.first->key == "aed";
  });
  for (const auto& [parameter, value] : values) {
    set_parameter(object, shape, *parameter, *value, address);
  }

  for (const Group& group : shape.groups) {
    const Value* part = given.find(group.key);
    if (!part) continue;
    const std::string inner = fmt::format("{}/{}", address, group.key);
    Value unstored;
    Value& child = is_stored(group) ? object.edit(group.key) : unstored;
    if (group.kind == Group::Kind::single) {
      merge_object(child, group, *part, inner);
    } else {
      merge_collection(child, group, *part, inner);
    }
    if (inner == "/speaker" && given.find("layout")) {
      object.edit("rig").edit("radius") = mean_radius(child);
    }
  }
}

void Draft::merge_collection(Value& members, const Group& collection, const Value& given,
                             const std::string& address) {
  require_object(given, address);
  for (const auto& [name, value] : given.members()) {
    const std::string key = member_key(members, collection, name, address);
    merge_member(members, collection, key, value, fmt::format("{}/{}", address, key));
  }
}

void Draft::merge_member(Value& members, const Group& collection, const std::string& key,
                         const Value& given, const std::string& address) {
  require_object(given, address);
  const Value* old = members.find(key);
  const Value* type = collection.types.empty() ? nullptr : given.find("type");
  if (!old) {
    require(Role::engineer, address);
    if (static_cast<int>(members.members().size()) >= collection.most) {
      throw Refusal(address, fmt::format("there can be at most {} of these", collection.most));
    }
    insert_member(members, collection, key, start_member(old, collection, key, given, address));
  } else if (type && *type != (*old)["type"]) {
    Value retyped = start_member(old, collection, key, given, address);
    members.edit(key) = std::move(retyped);
  }
  Value& member = members.edit(key);
  merge_object(member, shape_of(collection, member), given, address);
}

Value Draft::start_member(const Value* old, const Group& collection, const std::string& key,
                          const Value& given, const std::string& address) {
  if (collection.kind == Group::Kind::numbered) {
    const double radius = result_.show["rig"]["radius"].number();
    Value member = new_numbered_member(collection, std::stoi(key), radius);
    if (collection.key == "source" && !given.find("node") && !given.find("template")) {
      expand_shorthand(member, collection, "template", "point", address);
    }
    return member;
  }
  if (collection.key == "template") {
    if (!template_nodes(key).is_null())
      throw Refusal(address, "a ready-made template has that name");
    return default_object(collection);
  }
  const Parameter& type = *collection.find_parameter("type");
  if (!given.find("type")) {
    throw Refusal(address, fmt::format("a new {} needs a type: {}", collection.key, type.choices));
  }
  const Value name = check_value(type, given["type"], rules_, address + "/type");
  Value member = default_object(*collection.find_type(name.text()));
  if (old && old->find("in")) member.edit("in") = (*old)["in"];
  return member;
}

}  // namespace rotunda
