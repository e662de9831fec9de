#include "show/cues/check_stored.h"

#include <optional>

#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/check_value.h"
#include "show/cues/scope.h"
#include "show/locate.h"
#include "show/query.h"

namespace rotunda {
namespace {

struct StoredChecker {
  const EditRules& rules;
  bool for_snapshot;

  Value parameter(Parameter wanted, const Value& given, const Keys& object) const {
    const std::string address = address_of_keys(extended(object, wanted.key));
    if (wanted.flow == Flow::reading) throw Refusal(address, "it is measured, and cannot be set");
    if (address == "/measure/run") throw Refusal(address, "sweeps cannot be stored in a show");
    const bool kept = is_stored(wanted) || wanted.flow == Flow::view;
    if (for_snapshot && (!kept || scope_of(object, wanted.key).empty()))
      throw Refusal(address, "a snapshot cannot hold this");
    if (wanted.type == Type::command) {
      if (!given.is_list() && !given.is_object()) return given;
      throw Refusal(address, "a command takes no value, a number or text");
    }
    if (wanted.type != Type::file && wanted.type != Type::files)
      return check_value(wanted, given, rules, address);
    // Paths are checked as texts, as their files may come and go.
    Parameter path = wanted;
    path.type = Type::text;
    path.longest = 1024;
    // But none may lead outside the folder: a server trusts the paths in the show it starts with.
    const auto checked_path = [&](const Value& name) {
      Value checked = check_value(path, name, rules, address);
      if (!checked.text().empty() && is_barred_file(checked.text(), rules))
        check_file(checked.text(), rules, address);
      return checked;
    };
    if (wanted.type == Type::file) return checked_path(given);
    Value paths = given.is_list() ? given : Value::list({given});
    if (std::ssize(paths.items()) > wanted.longest) throw Refusal(address, "the list is too long");
    for (Value& each : paths.edit_items()) each = checked_path(each);
    return paths;
  }

  Value part(const Group& shape, const std::string& key, const Value& given,
             const Keys& keys) const {
    if (const Parameter* found = shape.find_parameter(key)) return parameter(*found, given, keys);
    const Group* group = shape.find_group(key);
    if (!group) refuse_unknown_key(shape, key, address_of_keys(keys));
    const Keys inner = extended(keys, key);
    if (for_snapshot && !is_in_snapshots(inner[0]))
      throw Refusal(address_of_keys(inner), "a snapshot cannot hold this");
    return group->kind == Group::Kind::single ? object(*group, given, inner)
                                              : collection(*group, given, inner);
  }

  Value object(const Group& shape, const Value& given, const Keys& keys) const {
    Value checked = Value::object();
    for (const auto& [key, value] : members(given, keys))
      checked.edit_members().emplace_back(key, part(shape, key, value, keys));
    return checked;
  }

  Value collection(const Group& group, const Value& given, const Keys& keys) const {
    Value checked = Value::object();
    for (const auto& [name, value] : members(given, keys)) {
      const Keys inner = extended(keys, name);
      const Parameter* own = find_own(group, name);
      // A snapshot knows members by number alone.
      const std::string key =
          for_snapshot ? member_key({}, group, name, address_of_keys(keys)) : name;
      checked.edit(key) = own ? parameter(*own, value, keys) : member(group, value, inner);
    }
    return checked;
  }

  // A node whose type is not given may be of any type that takes these values.
  Value member(const Group& group, const Value& given, const Keys& keys) const {
    if (group.types.empty() || given.find("type") || !given.is_object())
      return object(shape_of(group, given), given, keys);
    std::optional<Refusal> fault;
    for (const Group& type : group.types) {
      try {
        object(type, given, keys);
        return given;  // as it came, for another type's ranges may be the ones that count
      } catch (const Refusal& refusal) {
        if (!fault || refusal.kind() != Refusal::Kind::unknown) fault = refusal;
      }
    }
    throw Refusal(fault.value_or(Refusal("", "")));
  }

  static const Value::Members& members(const Value& given, const Keys& keys) {
    if (given.is_object()) return given.members();
    throw Refusal(printable(address_of_keys(keys)),
                  "expected an object, got " + describe_type(given));
  }
};

}  // namespace

Value checked_snapshot_values(const Value& given, const EditRules& rules) {
  return StoredChecker{rules, true}.object(show_schema(), given, {});
}

Value checked_for_later(const std::string& address, const Value& given, const EditRules& rules) {
  const auto parts = split(address, '/');
  if (!address.starts_with('/') || parts.empty() || address.size() > 512)
    throw Refusal(printable(address), "expected an address such as /source/1/gain");
  Keys keys(parts.begin(), parts.end());
  // One entry of a node's list is checked as a list of one.
  if (keys.size() == 6 && keys[2] == "node") keys.pop_back();
  const Value checked =
      StoredChecker{rules, false}.object(show_schema(), nested_under(keys, given), {});
  return object_at(checked, keys);
}

}  // namespace rotunda
