// A client's own edit is written into the show as it last heard of it, so the next comparison finds
// only what it does not know: a value that was clamped, what else the edit brought about, and the
// edits of others.

#include <algorithm>

#include "control/subscriptions.h"
#include "protocol/refusal.h"
#include "show/locate.h"
#include "show/position.h"

namespace rotunda {
namespace {

struct OwnEdit {
  const Value& before;
  const Value& after;
  Value& known;
};

// Null if the client has yet to hear of that object, which will then come whole.
Value* open_known(Value& known, std::span<const std::string> keys) {
  Value* object = &known;
  for (const std::string& key : keys) {
    if (!object->find(key)) return nullptr;
    object = &object->edit(key);
  }
  return object;
}

void take_as_known(const OwnEdit& edit, const Location& place, const Value& given) {
  const std::span<const std::string> keys = place.keys;
  const std::string_view key = place.parameter->key;
  const auto holder_keys = keys.first(keys.size() - (place.entry < 0 ? 1 : 2));
  Value* object = open_known(edit.known, holder_keys);
  const Value* stored = &edit.after;
  for (const std::string& each : holder_keys) stored = &(*stored)[each];
  // A node of another type comes whole.
  if (!object || !stored->is_object() || (key == "type" && object->find("in"))) return;
  if (is_position_key(key) && object->find("aed")) {
    const bool moved = (*place.object)["aed"] != (*stored)["aed"];
    if (!moved) return;
    for (const char* form : {"aed", "xyz"}) object->edit(form) = (*stored)[form];
  } else if (object->find(key)) {
    const Value& kept = (*stored)[key];
    const bool stands_in = kept.is_boolean() && kept.boolean() == given.boolean();
    object->edit(key) = stands_in || place.entry >= 0 ? kept : given;
  }
}

void take_change_as_known(const OwnEdit& edit, const std::string& address, const Value& given) {
  try {
    if (address == "/delete") {
      for (const Location& place : locate(edit.before, given.text())) {
        const auto holder_keys = std::span(place.keys).first(place.keys.size() - 1);
        if (Value* members = open_known(edit.known, holder_keys)) members->erase(place.keys.back());
      }
      return;
    }
    for (const Location& place : locate(edit.before, address)) {
      if (place.parameter) {
        if (place.object) take_as_known(edit, place, given);
        continue;
      }
      for (const auto& [key, member] : given.members()) {
        take_change_as_known(edit, (place.keys.empty() ? "" : place.address()) + "/" + key, member);
      }
    }
  } catch (const Refusal&) {
    return;  // the edit made it, so it comes whole, with its defaults
  }
}

}  // namespace

void Subscriptions::note_own_edit(const Value& before, const Value& after,
                                  std::span<const Change> changes) {
  if (std::ranges::all_of(subscriptions_, [](const auto& each) { return each.second.echoes; }))
    return;
  for (const Change& change : changes) {
    take_change_as_known({before, after, show_known_}, change.address, change.value);
  }
}

}  // namespace rotunda
