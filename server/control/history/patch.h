#pragma once

#include <map>
#include <string>
#include <vector>

#include "protocol/schema.h"
#include "protocol/value.h"

namespace rotunda {

using KeyPath = std::vector<std::string>;  // from the show's root

// One parameter that changed, or one member of a collection that came, went or changed its type.
struct Difference {
  Value before;  // null where there was no such member
  Value after;
  const Group* collection = nullptr;  // that it is a member of; null for a parameter
  std::size_t index = 0;              // a member's place among the others, before
};

// What one or more edits changed. No entry lies under another.
using Patch = std::map<KeyPath, Difference>;

// `xyz` and `aed` always come together. /master/mute is left out: undoing must never move it.
Patch compare_shows(const Value& before, const Value& after);

// Makes `patch` cover a later one too.
void extend_patch(Patch& patch, const Patch& later);

// The show with each of the patch's differences put back, unless that value has changed again or
// what held it has gone. Throws a Refusal if the result is not a valid show.
Value revert_patch(const Value& show, const Patch& patch);

// Null where there is nothing.
const Value& value_at(const Value& show, const KeyPath& path);
std::string address_of_path(const KeyPath& path);

// Roughly the memory that it takes, in bytes, were nothing shared.
std::size_t weigh_value(const Value& value);
std::size_t weigh_patch(const Patch& patch);

}  // namespace rotunda
