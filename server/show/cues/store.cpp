#include "show/cues/store.h"

#include <algorithm>
#include <map>

#include "protocol/text.h"
#include "show/cues/scope.h"
#include "show/defaults.h"
#include "show/locate.h"
#include "show/position.h"
#include "show/query.h"

namespace rotunda {
namespace {

// Takes what snapshots hold from a show, leaving out each value that is its default.
class Capture {
 public:
  Value of(const Value& object, const Group& shape, const Keys& keys) {
    const Value& defaults = defaults_of(shape);
    const bool is_source = keys.size() == 2 && keys[0] == "source";
    Value taken = Value::object();
    for (const Parameter& parameter : shape.parameters) {
      const std::string_view key = parameter.key;
      if (!is_stored(parameter) || scope_of(keys, key).empty()) continue;
      const bool always = (is_source && is_position_key(key)) || (key == "type" && keys.size() > 3);
      if (always || object[key] != defaults[key]) taken.edit(key) = object[key];
    }
    if (is_source) keep_one_position(taken);
    for (const Group& group : shape.groups) {
      if (keys.empty() && !is_in_snapshots(group.key)) continue;
      Value part = of_group(object[group.key], group, extended(keys, group.key));
      const bool single = group.kind == Group::Kind::single;
      // An empty object that is kept says "all defaults", or "no nodes".
      if (!part.members().empty() || (keys.empty() ? single : group.key == "node"))
        taken.edit(group.key) = std::move(part);
    }
    return taken;
  }

 private:
  Value of_group(const Value& part, const Group& group, const Keys& keys) {
    if (group.kind == Group::Kind::single) return of(part, group, keys);
    Value::Members members;
    for (const auto& [key, member] : part.members())
      members.emplace_back(key, of(member, shape_of(group, member), extended(keys, key)));
    return Value::object(std::move(members));
  }

  const Value& defaults_of(const Group& shape) {
    Value& defaults = defaults_[&shape];
    if (defaults.is_null()) defaults = default_object(shape);
    return defaults;
  }

  std::map<const Group*, Value> defaults_;
};

}  // namespace

void store_if_asked(Value& show, const Change& action) {
  const auto parts = split(action.address, '/');
  if (parts.size() != 3 || parts[0] != "snapshot" || parts[2] != "store") return;
  const std::string key(parts[1]);
  Value values = Capture().of(show, show_schema(), {});
  Value& snapshots = show.edit("snapshot");
  if (!snapshots.find(key)) {
    Value::Members& all = snapshots.edit_members();
    const auto later = std::ranges::find_if(all, [&key](const Value::Member& other) {
      return std::stoi(other.first) > std::stoi(key);
    });
    all.emplace(later, key, default_object(*show_schema().find_group("snapshot")));
  }
  Value& snapshot = snapshots.edit(key);
  snapshot.edit("values") = std::move(values);
  snapshot.edit("complete") = true;
}

}  // namespace rotunda
