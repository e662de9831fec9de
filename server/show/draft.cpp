// How one address is set.

#include "show/draft.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "mix/section.h"
#include "nodes/node_type.h"
#include "protocol/pattern.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/check_value.h"
#include "show/defaults.h"
#include "show/graph.h"
#include "show/layout.h"
#include "show/position.h"
#include "show/rights.h"
#include "show/templates.h"
#include "show/upmix.h"
#include "space/presets.h"

namespace rotunda {

void Draft::set(std::string_view pattern, const Value& given) {
  // OSC cannot carry the object that would make a send, so either of its values does.
  const auto parts = pattern.find("/send/") == pattern.npos ? std::vector<std::string_view>()
                                                            : split(pattern, '/');
  if (parts.size() == 5 && parts[0] == "source" && parts[2] == "send" && !has_wildcards(pattern))
    return set(pattern.substr(0, pattern.rfind(parts[4]) - 1),
               Value::object({{std::string(parts[4]), given}}));
  // Only keys and shapes are used from here on: writing may move what a Location points at.
  for (const Location& place : permitted_places(pattern, given.is_object())) {
    const std::string address = place.keys.empty() ? "" : place.address();
    const std::span<const std::string> keys = place.keys;
    Value unstored;
    if (place.entry >= 0) {
      require(place.parameter->role, address);
      Parameter entry = *place.parameter;
      entry.type = Type::number;
      Value& object = open(keys.first(keys.size() - 2));
      Value list = full_list(object, *place.parameter);
      list.edit_items()[place.entry] = check_value(entry, given, rules_, address);
      object.edit(entry.key) = std::move(list);
    } else if (place.parameter) {
      const auto holder_keys = keys.first(keys.size() - 1);
      const std::string holder = address.substr(0, address.rfind('/'));
      if (place.group->key == place.parameter->initial_text && place.parameter->key == "type") {
        set(holder, Value::object({{"type", given}}));  // a new type has another shape
      } else {
        Value& object = place.object ? open(holder_keys) : unstored;
        set_parameter(object, *place.group, *place.parameter, given, holder);
      }
    } else if (place.holder) {
      merge_member(open(keys.first(keys.size() - 1)), *place.holder, keys.back(), given, address);
    } else if (place.collection) {
      merge_collection(open(keys), *place.group, given, address);
    } else {
      merge_object(place.object ? open(keys) : unstored, *place.group, given, address);
    }
  }
}

Value& Draft::open(std::span<const std::string> keys) {
  Value* object = &result_.show;
  for (const std::string& key : keys) {
    if (!object->find(key)) throw Refusal(key, "an earlier part of the same change removed it");
    object = &object->edit(key);
  }
  return *object;
}

// `address` is the object's.
void Draft::set_parameter(Value& object, const Group& shape, const Parameter& parameter,
                          const Value& given, const std::string& address) {
  const std::string own = fmt::format("{}/{}", address, parameter.key);
  if (parameter.flow == Flow::reading) throw Refusal(own, "it is measured, and cannot be set");
  require(parameter.role, own);
  if (parameter.type == Type::command) {
    fire(given.items().size() == 1 ? given.items()[0] : given, own);
    return;
  }
  Value checked = check_value(parameter, given, rules_, own);
  if (parameter.flow == Flow::action) {
    result_.actions.push_back({own, std::move(checked)});
  } else if (parameter.flow == Flow::shorthand) {
    expand_shorthand(object, shape, parameter.key, checked.text(), address);
  } else if (is_position_key(parameter.key) && object.find("aed")) {
    set_position(object, parameter.key, checked, rules_, own);
  } else {
    object.edit(parameter.key) = std::move(checked);
  }
}

void Draft::expand_shorthand(Value& object, const Group& shape, std::string_view key,
                             const std::string& name, const std::string& address) {
  if (key == "template" || key == "fit") {
    const Group& graph = *shape.find_group("node");
    Value nodes = key == "fit" ? object["node"] : Value::object();
    if (key == "template")
      merge_collection(nodes, graph, find_template(result_.show, name, address + "/template"),
                       address + "/node");
    if (name == "upmix") {
      Value fit = upmix_fit(result_.show["speaker"], result_.show["rig"]["radius"].number());
      std::erase_if(fit.edit_members(),
                    [&nodes](const auto& stem) { return !nodes.find(stem.first); });
      if (fit.members().empty())
        throw Refusal(address + "/fit", "the source has none of the upmix's stems");
      merge_collection(nodes, graph, fit, address + "/node");
    }
    object.edit("node") = std::move(nodes);
    return;
  }
  if (key != "layout") {
    const auto section = std::ranges::find(section_types(), shape.key, &SectionType::key);
    const auto expand = object.find("in") ? type_of(object).expand : (*section)->expand;
    merge_object(object, shape, expand(key, name), address);
    return;
  }
  object.edit("speaker") = layout_speakers(name, rules_, object["rig"]["radius"].number());
  object.edit("rig").edit("radius") = mean_radius(object["speaker"]);
}

void Draft::fire(const Value& given, const std::string& address) {
  if (given.is_list() || given.is_object() || std::isnan(given.number())) {
    throw Refusal(address, "a command takes no value, a number or text");
  }
  if ((given.is_number() || given.is_boolean()) && !given.boolean()) return;
  if (address != "/delete") {
    result_.actions.push_back({address, given.is_text() ? given : Value()});
  } else if (given.is_text()) {
    remove(given.text());
  } else {
    throw Refusal(address, "expected the address of what to delete");
  }
}

void Draft::remove(std::string_view pattern) {
  for (const Location& place : locate(result_.show, pattern)) {
    if (!place.holder) {
      throw Refusal(place.address(),
                    "only a member of a collection, such as a source or a cue, can be deleted");
    }
    open(std::span(place.keys).first(place.keys.size() - 1)).erase(place.keys.back());
    if (place.keys[0] != "source") continue;
    if (place.keys.size() == 2) unwire_source(result_.show, std::stoi(place.keys[1]));
    if (place.holder->key == "node")
      unwire_node(open(std::span(place.keys).first(2)), place.keys[3]);
  }
}

void Draft::require(Role role, const std::string& address) const {
  if (const auto refusal = lack_of_rights(rules_, role, address)) throw Refusal(*refusal);
}

// A wildcard passes over what the rules do not allow, unless that is all that it matches.
std::vector<Location> Draft::permitted_places(std::string_view pattern, bool creating) const {
  std::vector<Location> places = locate(result_.show, pattern, creating);
  if (rules_.role == Role::engineer) return places;
  if (rules_.role == Role::viewer) require(Role::performer, places.front().address());
  if (!has_wildcards(pattern)) return places;
  const auto lack = [this](const Location& place) {
    const bool in_sources = place.keys[0] == "source";
    if (in_sources && place.keys.size() == 1) return std::optional<Refusal>();
    const Role of_object = in_sources ? Role::performer : Role::engineer;
    return lack_of_rights(rules_, place.parameter ? place.parameter->role : of_object,
                          place.address());
  };
  const std::optional<Refusal> first = lack(places.front());
  std::erase_if(places, [&lack](const Location& place) { return lack(place).has_value(); });
  if (places.empty() && first) throw Refusal(*first);
  return places;
}

}  // namespace rotunda
