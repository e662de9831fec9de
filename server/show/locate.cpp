#include "show/locate.h"

#include <fmt/core.h>

#include <algorithm>

#include "dsp/bands.h"
#include "protocol/refusal.h"
#include "protocol/settings.h"
#include "protocol/text.h"
#include "show/query.h"

namespace rotunda {
namespace {

constexpr std::size_t longest_address = 512;

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

[[noreturn]] void refuse_missing(const std::string& address, const std::string& cause) {
  throw Refusal(printable(address), cause, Refusal::Kind::unknown);
}

Location member_of(Location place, const std::string& key) {
  place.keys.push_back(key);
  place.object = place.object->find(key);
  place.holder = place.group;
  place.collection = false;
  if (place.object) place.group = &shape_of(*place.group, *place.object);
  return place;
}

Location child_of(Location place, const Group& group) {
  place.keys.emplace_back(group.key);
  place.object = place.object ? place.object->find(group.key) : nullptr;
  place.group = &group;
  place.holder = nullptr;
  place.collection = group.kind != Group::Kind::single;
  return place;
}

Location child_of(Location place, const Parameter& parameter) {
  place.keys.emplace_back(parameter.key);
  place.parameter = &parameter;
  place.holder = nullptr;
  return place;
}

// Nothing is stored for a collection's own commands and readings.
Location own_of(Location place, const Parameter& parameter) {
  place.object = nullptr;
  place.collection = false;
  return child_of(std::move(place), parameter);
}

void add_matches(const Location& place, std::string_view part, std::vector<Location>& found) {
  if (place.parameter) return;
  if (place.collection) {
    for (const auto& [key, member] : place.object->members()) {
      const std::string& name = member["name"].text();
      // Only a list of names matches by name, or /source/? would take in a source 12 called "A".
      const bool named = part[0] == '{' && !is_digits(name) && is_legal_part(name);
      if (matches_part(part, key) || (named && matches_part(part, name))) {
        found.push_back(member_of(place, key));
      }
    }
    for (const Parameter& own : place.group->own) {
      if (part[0] == '{' && matches_part(part, own.key)) found.push_back(own_of(place, own));
    }
    return;
  }
  for (const Parameter& parameter : place.group->parameters) {
    if (matches_part(part, parameter.key)) found.push_back(child_of(place, parameter));
  }
  for (const Group& group : place.group->groups) {
    if (matches_part(part, group.key)) found.push_back(child_of(place, group));
  }
}

Location step_into(Location place, std::string_view part, bool creating) {
  if (place.parameter && !place.parameter->stretched_to.empty() && place.entry < 0) {
    const int count = (*place.object)[place.parameter->stretched_to].integer();
    place.entry = is_digits(part) && part.size() < 9 ? std::stoi(std::string(part)) - 1 : -1;
    place.keys.emplace_back(part);
    if (place.entry >= 0 && place.entry < count) return place;
    refuse_missing(place.address(),
                   fmt::format("{} count from 1 to {}", place.parameter->stretched_to, count));
  }
  if (place.parameter) {
    refuse_missing(fmt::format("{}/{}", place.address(), part),
                   fmt::format("{} is a value, and has no parts", place.address()));
  }
  if (place.collection) {
    if (const auto* own = find_own(*place.group, part)) return own_of(std::move(place), *own);
    const std::string key = member_key(*place.object, *place.group, part, place.address());
    if (!creating && !place.object->find(key)) {
      refuse_missing(place.address() + "/" + key,
                     fmt::format("there is no {} {}", place.group->key, key));
    }
    return member_of(std::move(place), key);
  }
  if (const auto* found = place.group->find_parameter(part))
    return child_of(std::move(place), *found);
  if (const auto* found = place.group->find_group(part)) return child_of(std::move(place), *found);
  refuse_unknown_key(*place.group, part, place.keys.empty() ? "" : place.address());
}

}  // namespace

std::string Location::address() const {
  std::string joined;
  for (const std::string& key : keys) joined.append("/").append(key);
  return joined.empty() ? "/" : joined;
}

std::vector<Location> locate(const Value& show, std::string_view pattern, bool creating) {
  if (!pattern.starts_with('/')) refuse_missing(std::string(pattern), "an address starts with /");
  if (pattern.size() > longest_address) refuse_missing(std::string(pattern), "address too long");
  std::vector<Location> found(1);
  found[0].group = &show_schema();
  found[0].object = &show;
  const auto parts = split(pattern, '/');
  // Storing a snapshot is the one command that makes what it names.
  const bool storing = parts.size() == 3 && parts[0] == "snapshot" && parts[2] == "store";
  bool wild = false;
  for (const std::string_view& part : parts) {
    wild = wild || has_wildcards(part);
    if (!wild) {
      found[0] =
          step_into(std::move(found[0]), part, storing || (creating && &part == &parts.back()));
      continue;
    }
    std::vector<Location> deeper;
    for (const Location& place : found) add_matches(place, part, deeper);
    if (deeper.empty()) refuse_missing(std::string(pattern), "nothing matches " + quote(part));
    found = std::move(deeper);
  }
  return found;
}

Value full_list(const Value& object, const Parameter& parameter) {
  const Value& list = object[parameter.key];
  const int count = object[parameter.stretched_to].integer();
  if (std::ssize(list.items()) == count) return list;
  const std::vector<float> entries = make_settings({&parameter, 1}, object).lists[0];
  Value::Items full(count);
  for (int index = 0; index < count; ++index) {
    full[index] = std::round(stretched(entries, index, count) * 1e4) / 1e4;
  }
  return Value::list(std::move(full));
}

std::string member_key(const Value& members, const Group& collection, std::string_view name,
                       const std::string& address) {
  const auto refuse = [&](const std::string& cause) {
    refuse_missing(fmt::format("{}/{}", address, name), cause);
  };
  if (collection.kind == Group::Kind::named) {
    const bool plain = is_legal_part(name) && name.find('.') == std::string_view::npos;
    if (!plain || name.size() > 32 || name == "input") {
      refuse("a name here has up to 32 letters, digits, - or _, and is not \"input\"");
    }
    return std::string(name);
  }
  if (is_digits(name)) {
    const int number = name.size() < 9 ? std::stoi(std::string(name)) : 0;
    if (number < 1 || number > collection.most) {
      refuse(fmt::format("a {}'s number is from 1 to {}", collection.key, collection.most));
    }
    return std::to_string(number);
  }
  std::string key;
  for (const auto& [number, member] : members.members()) {
    if (!is_legal_part(name) || member["name"].text() != name) continue;
    if (!key.empty()) refuse(fmt::format("both {} and {} have that name", key, number));
    key = number;
  }
  if (key.empty()) refuse(fmt::format("no {} has that number or name", collection.key));
  return key;
}

const Parameter* find_own(const Group& collection, std::string_view name) {
  const auto found = std::ranges::find(collection.own, name, &Parameter::key);
  return found == collection.own.end() ? nullptr : &*found;
}

const Group& shape_of(const Group& collection, const Value& member) {
  const Group* type = collection.find_type(member["type"].text());
  const Group* shape = type ? type : &collection;
  return *shape;
}

void refuse_unknown_key(const Group& group, std::string_view key, const std::string& address) {
  std::vector<std::string_view> keys;
  keys.reserve(group.parameters.size() + group.groups.size());
  for (const Parameter& parameter : group.parameters) keys.push_back(parameter.key);
  for (const Group& child : group.groups) keys.push_back(child.key);
  refuse_missing(fmt::format("{}/{}", address, key),
                 fmt::format("unknown key; the nearest is \"{}\"", nearest_word(key, keys)));
}

}  // namespace rotunda
