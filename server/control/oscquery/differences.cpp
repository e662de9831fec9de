#include "control/oscquery/differences.h"

#include <fmt/core.h>

#include "show/locate.h"
#include "show/query.h"

namespace rotunda {
namespace {

// Members are nearly always in the same places as before.
const Value* query_counterpart(const Value& object, std::size_t index, const std::string& key) {
  const Value::Members& members = object.members();
  const bool in_place = index < members.size() && members[index].first == key;
  return in_place ? &members[index].second : object.find(key);
}

void add_changed_readings(const Value& before, const Value& after, const std::string& path,
                          std::vector<std::string>& found) {
  const Value::Members& now = after.members();
  bool same_keys = after.is_object() && before.members().size() == now.size();
  for (std::size_t index = 0; same_keys && index < now.size(); ++index) {
    const auto& [key, value] = now[index];
    const Value* earlier = query_counterpart(before, index, key);
    same_keys = earlier != nullptr;
    if (!earlier || *earlier == value) continue;
    add_changed_readings(*earlier, value, fmt::format("{}/{}", path, key), found);
  }
  if (!same_keys) found.push_back(path);
}

void compare_query_objects(const Group& shape, const Value& before, const Value& after,
                           const std::string& path, TreeDifferences& found);

void compare_query_members(const Group& collection, const Value& before, const Value& after,
                           const std::string& path, TreeDifferences& found) {
  if (before.shares(after)) return;
  const Value::Members& old = before.members();
  const Value::Members& now = after.members();
  bool reshaped = false;
  for (std::size_t index = 0; index < old.size(); ++index) {
    if (query_counterpart(after, index, old[index].first)) continue;
    found.removed.push_back(fmt::format("{}/{}", path, old[index].first));
    reshaped = true;
  }
  for (std::size_t index = 0; index < now.size(); ++index) {
    const auto& [key, member] = now[index];
    const Value* earlier = query_counterpart(before, index, key);
    if (earlier && earlier->shares(member)) continue;
    const std::string own = fmt::format("{}/{}", path, key);
    const Group& shape = shape_of(collection, member);
    if (earlier && &shape == &shape_of(collection, *earlier)) {
      compare_query_objects(shape, *earlier, member, own, found);
      continue;
    }
    (earlier ? found.reshaped : found.added).push_back(own);
    found.values.push_back(own);
    reshaped = reshaped || !earlier;
  }
  if (reshaped) found.reshaped.push_back(path);
}

void compare_query_objects(const Group& shape, const Value& before, const Value& after,
                           const std::string& path, TreeDifferences& found) {
  if (before.shares(after)) return;
  const bool moved = before["xyz"] != after["xyz"] || before["aed"] != after["aed"];
  for (const Parameter& parameter : shape.parameters) {
    const Value& old = before[parameter.key];
    const Value& now = after[parameter.key];
    const bool stretched = !parameter.stretched_to.empty() &&
                           before[parameter.stretched_to] != after[parameter.stretched_to];
    if (parameter.flow == Flow::view ? !moved : old == now && !stretched) continue;
    found.values.push_back(fmt::format("{}/{}", path, parameter.key));
    if (parameter.type != Type::tree && old.items().size() != now.items().size()) {
      found.reshaped.push_back(found.values.back());
    }
  }
  for (const Group& group : shape.groups) {
    const auto compare =
        group.kind == Group::Kind::single ? compare_query_objects : compare_query_members;
    compare(group, before[group.key], after[group.key], fmt::format("{}/{}", path, group.key),
            found);
  }
}

}  // namespace

std::vector<std::string> compare_readings(const Value& before, const Value& after) {
  std::vector<std::string> found;
  add_changed_readings(before, after, "", found);
  return found;
}

TreeDifferences compare_trees(const Value& before, const Value& after) {
  TreeDifferences found;
  compare_query_objects(show_schema(), before, after, "", found);
  return found;
}

}  // namespace rotunda
