#include "control/history/renaming.h"

#include <algorithm>

namespace rotunda {
namespace {

bool starts_with_keys(const KeyPath& path, const KeyPath& start, std::size_t count) {
  return path.size() >= count &&
         std::equal(start.begin(), start.begin() + static_cast<long>(count), path.begin());
}

// `path` is where the value lies; a list's items share their list's.
Value renamed_value(const Value& value, KeyPath& path, const Renaming& renaming) {
  const KeyPath& from = renaming.from;
  if (value.is_list() || value.is_object()) {
    Value copy = value;
    if (value.is_list()) {
      for (Value& item : copy.edit_items()) item = renamed_value(item, path, renaming);
      return copy;
    }
    for (auto& [key, member] : copy.edit_members()) {
      path.push_back(key);
      member = renamed_value(member, path, renaming);
      path.pop_back();
    }
    return copy;
  }
  if (value.is_number() && from[0] == "group" && path.size() == 3 && path[2] == "group") {
    return value.integer() == std::stoi(from[1]) ? Value(std::stoi(renaming.key)) : value;
  }
  const std::string& text = value.text();
  if (text.empty() || path.back() == "name" || path.back() == "note") return value;
  const std::string address = address_of_path(from);
  if (text.starts_with(address + "/")) {
    return address.substr(0, address.rfind('/') + 1) + renaming.key + text.substr(address.size());
  }
  const bool is_own_wire = path.back() == "in" && from.size() == 4 &&
                           starts_with_keys(path, from, 3) && text.starts_with(from[3] + ".");
  return is_own_wire ? Value(renaming.key + text.substr(from[3].size())) : value;
}

}  // namespace

std::optional<Renaming> find_renaming(const Value& show, const Patch& patch) {
  for (const auto& [path, difference] : patch) {
    if (!difference.collection || !difference.after.is_null()) continue;
    if (value_at(show, path).is_null()) continue;
    // A speaker's or an input's number is its channel, and means nothing elsewhere.
    if (path[0] == "speaker" || path[0] == "input") continue;
    const bool numbered = difference.collection->kind == Group::Kind::numbered;
    KeyPath free = path;
    for (int count = 1; count <= difference.collection->most; ++count) {
      free.back() = numbered ? std::to_string(count) : path.back() + std::to_string(count + 1);
      if (value_at(show, free).is_null() && !patch.contains(free)) {
        return Renaming{path, free.back()};
      }
    }
  }
  return std::nullopt;
}

Patch renamed_patch(const Patch& patch, const Renaming& renaming) {
  const std::size_t depth = renaming.from.size();
  Patch renamed;
  for (const auto& entry : patch) {
    KeyPath path = entry.first;
    Difference difference = entry.second;
    difference.before = renamed_value(difference.before, path, renaming);
    difference.after = renamed_value(difference.after, path, renaming);
    if (starts_with_keys(path, renaming.from, depth)) path[depth - 1] = renaming.key;
    renamed.insert_or_assign(std::move(path), std::move(difference));
  }
  return renamed;
}

}  // namespace rotunda
