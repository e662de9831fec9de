#include "control/history/patch.h"

#include <algorithm>

#include "show/locate.h"
#include "show/query.h"

namespace rotunda {
namespace {

// Members are nearly always in the same places in both shows.
const Value& matching_member(const Value& object, std::size_t index, const std::string& key) {
  const Value::Members& members = object.members();
  return index < members.size() && members[index].first == key ? members[index].second
                                                               : object[key];
}

struct ShowComparison {
  void note(const std::string& key, Difference difference) {
    path.push_back(key);
    patch.insert_or_assign(path, std::move(difference));
    path.pop_back();
  }

  void objects(const Value& before, const Value& after, const Group& shape) {
    std::size_t index = 0;
    for (const auto& [key, now] : after.members()) {
      const Value& old = matching_member(before, index++, key);
      if (old.shares(now)) continue;
      if (const Group* group = now.is_object() ? shape.find_group(key) : nullptr) {
        path.push_back(key);
        group->kind == Group::Kind::single ? objects(old, now, *group)
                                           : collections(old, now, *group);
        path.pop_back();
      } else if (old != now && (key == "xyz" || key == "aed") && after.find("aed")) {
        for (const char* view : {"xyz", "aed"}) note(view, {before[view], after[view]});
      } else if (old != now) {
        note(key, {old, now});
      }
    }
  }

  void collections(const Value& before, const Value& after, const Group& collection) {
    std::size_t index = 0;
    for (const auto& [key, old] : before.members()) {
      const Value& now = matching_member(after, index, key);
      if (now.is_null() || (!collection.types.empty() && old["type"] != now["type"])) {
        note(key, {old, now, &collection, index});
      } else if (!old.shares(now)) {
        path.push_back(key);
        objects(old, now, shape_of(collection, now));
        path.pop_back();
      }
      ++index;
    }
    index = 0;
    for (const auto& [key, now] : after.members()) {
      if (matching_member(before, index++, key).is_null()) note(key, {{}, now, &collection});
    }
  }

  KeyPath path;
  Patch patch;
};

bool path_holds(const KeyPath& outer, const KeyPath& inner) {
  return outer.size() < inner.size() && std::equal(outer.begin(), outer.end(), inner.begin());
}

// Moves the entries that lie under a member into what that member was before.
void fold_into_member(Patch& patch, const KeyPath& path, Value& member) {
  for (auto inner = patch.upper_bound(path); inner != patch.end() && path_holds(path, inner->first);
       inner = patch.erase(inner)) {
    Value* holder = &member;
    for (std::size_t depth = path.size(); depth + 1 < inner->first.size(); ++depth) {
      holder = &holder->edit(inner->first[depth]);
    }
    const Value& earlier = inner->second.before;
    if (earlier.is_null()) holder->erase(inner->first.back());
    if (!earlier.is_null()) holder->edit(inner->first.back()) = earlier;
  }
}

}  // namespace

Patch compare_shows(const Value& before, const Value& after) {
  ShowComparison comparison;
  comparison.objects(before, after, show_schema());
  comparison.patch.erase({"master", "mute"});
  return std::move(comparison.patch);
}

void extend_patch(Patch& patch, const Patch& later) {
  for (const auto& [path, difference] : later) {
    const auto next = patch.lower_bound(path);
    if (next != patch.end() && next->first == path) {
      next->second.after = difference.after;
      // A number that is back where it began stays, as its drag may go on.
      const bool is_switch = difference.after.is_null() || difference.after.is_boolean();
      if (is_switch && next->second.before == difference.after) patch.erase(next);
    } else if (next == patch.begin() || !path_holds(std::prev(next)->first, path)) {
      Difference whole = difference;
      fold_into_member(patch, path, whole.before);
      patch.emplace(path, std::move(whole));
    }
  }
}

const Value& value_at(const Value& show, const KeyPath& path) {
  const Value* value = &show;
  for (const std::string& key : path) value = &(*value)[key];
  return *value;
}

std::string address_of_path(const KeyPath& path) {
  std::string address;
  for (const std::string& key : path) address.append("/").append(key);
  return address;
}

std::size_t weigh_value(const Value& value) {
  std::size_t bytes = sizeof(Value) + value.text().size();
  for (const Value& item : value.items()) bytes += weigh_value(item);
  for (const auto& [key, member] : value.members()) {
    bytes += sizeof(std::string) + key.size() + weigh_value(member);
  }
  return bytes;
}

std::size_t weigh_patch(const Patch& patch) {
  std::size_t bytes = 0;
  for (const auto& [path, difference] : patch) {
    bytes += sizeof(Patch::value_type) + path.size() * sizeof(std::string) +
             weigh_value(difference.before) + weigh_value(difference.after);
  }
  return bytes;
}

}  // namespace rotunda
