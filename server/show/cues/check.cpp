#include "show/cues/check.h"

#include <fmt/core.h>

#include <cmath>

#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/cues/check_stored.h"
#include "show/cues/parameters.h"

namespace rotunda {
namespace {

Value checked_cue_change(const Value& given, const EditRules& rules) {
  if (!given["address"].is_text()) throw Refusal("", "expected an object with an address");
  for (const auto& [key, value] : given.members()) {
    if (key != "address" && key != "value" && key != "fade")
      throw Refusal("", quote(key) + " is none of address, value and fade");
    if (key == "fade" && !value.is_boolean()) throw Refusal("", "fade is true or false");
  }
  const std::string& address = given["address"].text();
  const bool deletes_one = address == "/delete" && is_cue_address(given["value"].text());
  if (is_cue_address(address) || deletes_one)
    throw Refusal(printable(address), "a cue cannot fire or change cues or snapshots");
  Value checked = given;
  checked.edit("value") = checked_for_later(address, given["value"], rules);
  if (checked["value"].is_null()) checked.erase("value");
  return checked;
}

Value checked_cue_changes(const Value& given, const EditRules& rules) {
  if (!given.is_list()) throw Refusal("", "expected a list, got " + describe_type(given));
  if (given.items().size() > most_cue_changes)
    throw Refusal("", fmt::format("a cue has at most {} changes", most_cue_changes));
  Value::Items checked;
  for (const Value& change : given.items()) {
    try {
      checked.push_back(checked_cue_change(change, rules));
    } catch (const Refusal& refusal) {
      throw refusal.within(fmt::format("change {}", checked.size() + 1));
    }
  }
  return Value::list(std::move(checked));
}

// About what it takes in a show file, erring high. Printing it would take too long.
std::size_t bytes_in_file(const Value& value) {
  if (value.is_text()) return value.text().size() + 3;
  if (value.is_number()) return value.number() == std::round(value.number() * 100) / 100 ? 9 : 23;
  std::size_t bytes = value.is_object() ? 20 : 6;
  for (const Value& item : value.items()) bytes += bytes_in_file(item);
  for (const auto& [key, member] : value.members()) bytes += key.size() + 4 + bytes_in_file(member);
  return bytes;
}

// Gives the address of the last tree that was new; empty if none was.
template <typename Check>
std::string check_new_trees(const Value& before, Value& after, std::string_view collection,
                            std::string_view key, const Check& check) {
  std::string address;
  const Value members = after[collection];
  if (members.shares(before[collection])) return address;
  for (const auto& [number, member] : members.members()) {
    if (member[key].shares(before[collection][number][key])) continue;
    address = fmt::format("/{}/{}/{}", collection, number, key);
    try {
      after.edit(collection).edit(number).edit(key) = check(member[key]);
    } catch (const Refusal& refusal) {
      const auto kind = refusal.kind() == Refusal::Kind::forbidden ? Refusal::Kind::forbidden
                                                                   : Refusal::Kind::invalid;
      throw Refusal(address, refusal.what(), kind);
    }
  }
  return address;
}

}  // namespace

void check_cues(const Value& before, Value& after, const EditRules& rules) {
  const std::string snapshot = check_new_trees(
      before, after, "snapshot", "values",
      [&rules](const Value& values) { return checked_snapshot_values(values, rules); });
  const std::string cue = check_new_trees(
      before, after, "cue", "changes",
      [&rules](const Value& changes) { return checked_cue_changes(changes, rules); });
  // A file has a limit of its own.
  if ((snapshot.empty() && cue.empty()) || rules.origin == EditRules::Origin::file) return;
  if (bytes_in_file(after["snapshot"]) + bytes_in_file(after["cue"]) > most_cue_bytes) {
    throw Refusal(snapshot.empty() ? cue : snapshot,
                  fmt::format("snapshots and cues may take {} MiB in all; delete some first",
                              most_cue_bytes >> 20));
  }
}

bool is_cue_address(std::string_view address) {
  const auto parts = split(address, '/');
  return !parts.empty() && (parts[0] == "cue" || parts[0] == "snapshot");
}

}  // namespace rotunda
