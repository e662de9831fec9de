#include "show/query.h"

#include <fmt/core.h>

#include "protocol/refusal.h"
#include "protocol/settings.h"
#include "protocol/text.h"
#include "show/locate.h"
#include "show/position.h"

namespace rotunda {
namespace {

bool is_measured(const Location& place) {
  if (place.parameter) return place.parameter->flow == Flow::reading;
  const std::string_view key = place.group->key;
  return key == "status" || key == "take" || key == "record" || key == "measure";
}

Value stored_value(const Location& place) {
  if (!place.object) return {};
  if (!place.parameter) return *place.object;
  if (place.entry >= 0) return full_list(*place.object, *place.parameter).items()[place.entry];
  if (place.parameter->flow == Flow::view) return get_position(*place.object, place.parameter->key);
  return (*place.object)[place.parameter->key];
}

void add_differences(const Value& before, const Value& after, const std::string& address,
                     Value& changes) {
  if (before.shares(after)) return;
  // A node of another type has other keys, so it comes whole.
  const bool reshaped = before.find("in") && before["type"] != after["type"];
  // So do a snapshot's values, whose parts have no addresses.
  const bool tree = address.starts_with("/snapshot/") && address.ends_with("/values");
  if (!before.is_object() || !after.is_object() || reshaped || tree) {
    if (before != after) changes.edit(address) = after;
    return;
  }
  const Value::Members& old = before.members();
  const Value::Members& now = after.members();
  // Members are nearly always in the same places as before.
  const auto counterpart = [](const Value& object, std::size_t index, const std::string& key) {
    const Value::Members& members = object.members();
    const bool in_place = index < members.size() && members[index].first == key;
    return in_place ? &members[index].second : object.find(key);
  };
  for (std::size_t index = 0; index < old.size(); ++index) {
    const std::string& key = old[index].first;
    if (!counterpart(after, index, key)) changes.edit(fmt::format("{}/{}", address, key)) = Value();
  }
  for (std::size_t index = 0; index < now.size(); ++index) {
    const auto& [key, value] = now[index];
    const Value* earlier = counterpart(before, index, key);
    if (earlier && (value.is_object() ? earlier->shares(value) : *earlier == value)) continue;
    add_differences(earlier ? *earlier : Value(), value, fmt::format("{}/{}", address, key),
                    changes);
  }
}

Value stored_values(const Value& show, std::string_view pattern) {
  Value found = Value::object();
  try {
    for (const Location& place : locate(show, pattern)) {
      found.edit_members().emplace_back(place.keys.empty() ? "" : place.address(),
                                        stored_value(place));
    }
  } catch (const Refusal&) {
    return Value::object();  // it does not exist in this show
  }
  return found;
}

}  // namespace

std::vector<Target> find_targets(const Value& show, std::string_view pattern) {
  std::vector<Target> targets;
  for (const Location& place : locate(show, pattern)) {
    targets.push_back({place.address(), place.parameter, is_measured(place)});
  }
  return targets;
}

Value read_address(const Value& show, std::string_view address, const Readings& readings) {
  if (has_wildcards(address)) throw Refusal(printable(address), "expected a plain address");
  const Location place = locate(show, address).front();
  if (is_measured(place)) {
    Value measured = readings();
    for (const std::string& key : place.keys) measured = Value(measured[key]);
    return measured.is_null() && place.parameter ? default_value(*place.parameter) : measured;
  }
  Value value = stored_value(place);
  if (value.is_null()) throw Refusal(place.address(), "it can be set, but holds no value");
  return value;
}

void collect_changes(const Value& before, const Value& after, std::string_view address,
                     Value& changes) {
  if (before.shares(after)) return;
  const Value old = stored_values(before, address);
  const Value now = stored_values(after, address);
  for (const auto& [key, value] : old.members()) {
    if (!now.find(key)) add_differences(value, {}, key, changes);
  }
  for (const auto& [key, value] : now.members()) add_differences(old[key], value, key, changes);
}

}  // namespace rotunda
