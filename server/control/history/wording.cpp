#include "control/history/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "show/query.h"

namespace rotunda {
namespace {

std::string key_in_words(std::string key) {
  std::ranges::replace(key, '_', ' ');
  return key;
}

// How many keys name the source, speaker or section that a path lies in.
std::size_t owner_depth(const KeyPath& path) {
  const Group* top = show_schema().find_group(path[0]);
  return top && top->kind != Group::Kind::single && path.size() > 1 ? 2 : 1;
}

std::string owner_in_words(const KeyPath& path, const Value& owner) {
  if (owner_depth(path) == 1) return "the " + path[0];
  const std::string& name = owner["name"].text();
  if (path[0] == "source") return name.empty() ? "Source " + path[1] : name;
  return path[0] + " " + (name.empty() ? path[1] : name);
}

std::string owner_in_show(const KeyPath& path, const Value& show) {
  return owner_in_words(path, owner_depth(path) == 1 ? show[path[0]] : show[path[0]][path[1]]);
}

// Empty unless members came or went. What else changed then followed from that, as cut wires do.
std::string describe_members(const Patch& patch, const Value& show) {
  std::vector<const Patch::value_type*> members;
  for (const auto& entry : patch) {
    if (!entry.second.collection) continue;
    if (!members.empty() && entry.first.size() < members[0]->first.size()) members.clear();
    if (members.empty() || entry.first.size() == members[0]->first.size()) {
      members.push_back(&entry);
    }
  }
  if (members.empty()) return {};
  const auto& [path, first] = *members[0];
  const auto verb_of = [](const Difference& each) -> std::string_view {
    return each.before.is_null() ? "Added" : each.after.is_null() ? "Removed" : "Replaced";
  };
  bool one_verb = true;
  for (const auto* each : members) {
    if (each->second.collection->key != first.collection->key) return "Changed the show";
    one_verb &= verb_of(each->second) == verb_of(first);
  }
  const std::string_view noun = first.collection->key;
  const std::string within = path.size() > 2 ? " in " + owner_in_show(path, show) : "";
  if (!one_verb) return fmt::format("Changed the {}s{}", noun, within);
  if (members.size() > 1) {
    return fmt::format("{} {} {}s{}", verb_of(first), members.size(), noun, within);
  }
  const Value& member = first.after.is_null() ? first.before : first.after;
  return fmt::format("{} {}{}", verb_of(first),
                     within.empty() ? owner_in_words(path, member) : path.back(), within);
}

}  // namespace

std::string describe_patch(const Patch& patch, const Value& show) {
  if (std::string members = describe_members(patch, show); !members.empty()) return members;
  std::set<KeyPath> owners;
  bool only_moves = true;
  for (const auto& [path, difference] : patch) {
    owners.emplace(path.begin(), path.begin() + static_cast<long>(owner_depth(path)));
    only_moves &= path.back() == "xyz" || path.back() == "aed";
  }
  const auto& [path, first] = *patch.begin();
  const std::string_view verb = only_moves ? "Moved" : "Changed";
  if (owners.size() > 1) {
    if (path[0] != owners.rbegin()->front()) return "Changed the show";
    return fmt::format("{} {} {}s", verb, owners.size(), path[0]);
  }
  const std::string owner = owner_in_show(path, show);
  if (only_moves || patch.size() > 1) return fmt::format("{} {}", verb, owner);
  const std::size_t depth = owner_depth(path);
  if (path.size() == depth + 1 && path.back() == "name") return "Renamed " + owner;
  if (path.size() == depth + 1 && path.back() == "mute") {
    return (first.after.boolean() ? "Muted " : "Unmuted ") + owner;
  }
  std::string what;
  for (std::size_t at = depth; at < path.size(); ++at) {
    if (path[at] != "node") what += " " + key_in_words(path[at]);
  }
  return fmt::format("Changed the{} of {}", what, owner);
}

}  // namespace rotunda
