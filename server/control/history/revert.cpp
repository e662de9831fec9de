// How a patch is put back onto a show that may have moved on.

#include <fmt/core.h>

#include <algorithm>

#include "control/history/patch.h"
#include "protocol/refusal.h"
#include "show/edit.h"
#include "show/graph.h"

namespace rotunda {
namespace {

KeyPath holder_of(const KeyPath& path) { return {path.begin(), path.end() - 1}; }

Value& open_path(Value& show, const KeyPath& path) {
  Value* value = &show;
  for (const std::string& key : path) value = &value->edit(key);
  return *value;
}

// Whether the show still has what the step left there. A member that it made may have been played.
bool still_stands(const Value& show, const KeyPath& path, const Difference& difference) {
  if (!value_at(show, holder_of(path)).is_object()) return false;
  const Value& now = value_at(show, path);
  if (!difference.collection || now.is_null() || difference.after.is_null()) {
    return now == difference.after;
  }
  return difference.collection->types.empty() || now["type"] == difference.after["type"];
}

bool position_stands(const Value& show, const Patch& patch, KeyPath path) {
  if (path.back() != "xyz" && path.back() != "aed") return true;
  path.back() = path.back() == "xyz" ? "aed" : "xyz";
  const auto other = patch.find(path);
  return other == patch.end() || value_at(show, path) == other->second.after;
}

void take_member_away(Value& show, const KeyPath& path) {
  open_path(show, holder_of(path)).erase(path.back());
  if (path[0] != "source") return;
  if (path.size() == 2) unwire_source(show, std::stoi(path[1]));
  if (path.size() == 4 && path[2] == "node") {
    unwire_node(open_path(show, {path[0], path[1]}), path[3]);
  }
}

void bring_member_back(Value& show, const KeyPath& path, const Difference& difference) {
  const Group& collection = *difference.collection;
  Value::Members& members = open_path(show, holder_of(path)).edit_members();
  if (std::ssize(members) >= collection.most) {
    throw Refusal(address_of_path(path),
                  fmt::format("there can be at most {} of these", collection.most));
  }
  auto place = members.begin() + static_cast<long>(std::min(difference.index, members.size()));
  if (collection.kind == Group::Kind::numbered) {
    place = std::ranges::find_if(members, [&](const Value::Member& other) {
      return std::stoi(other.first) > std::stoi(path.back());
    });
  }
  members.emplace(place, path.back(), difference.before);
}

}  // namespace

Value revert_patch(const Value& show, const Patch& patch) {
  std::vector<const Patch::value_type*> standing;
  for (const auto& entry : patch) {
    const auto& [path, difference] = entry;
    if (still_stands(show, path, difference) && position_stands(show, patch, path)) {
      standing.push_back(&entry);
    }
  }
  std::ranges::stable_sort(standing, {}, [](const auto* entry) { return entry->second.index; });

  Value reverted = show;
  // Removals come first, as they cut wires that the rest may put back.
  for (const auto* entry : standing) {
    const auto& [path, difference] = *entry;
    if (difference.collection && difference.before.is_null()) take_member_away(reverted, path);
  }
  for (const auto* entry : standing) {
    const auto& [path, difference] = *entry;
    if (difference.before.is_null()) continue;
    if (difference.collection && difference.after.is_null()) {
      bring_member_back(reverted, path, difference);
    } else {
      open_path(reverted, path) = difference.before;
    }
  }
  check_graphs(show, reverted);
  return apply_edit(reverted, {}, {}).show;  // lets go of targets that have gone
}

}  // namespace rotunda
