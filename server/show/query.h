#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/pattern.h"
#include "protocol/schema.h"
#include "protocol/value.h"

namespace rotunda {

const Group& show_schema();

// What an address names.
struct Target {
  std::string address;                   // with numbers in place of names
  const Parameter* parameter = nullptr;  // null for an object or a collection
  bool measured = false;                 // a reading, or /status: it changes without an edit
};

// Everything in the show that a plain address or an OSC pattern names. Throws a Refusal, with the
// nearest valid key, when that is nothing.
std::vector<Target> find_targets(const Value& show, std::string_view pattern);

// Gives the measured values in the show's own shape: {"status": {...}, "source": {"1": {"now":
// ...}}}. Only called when one is asked for.
using Readings = std::function<Value()>;

// The value at a plain address. An object holds what is stored, so it can be set again as it is.
// Throws a Refusal for an unknown address, and for one that can only be set.
Value read_address(const Value& show, std::string_view address, const Readings& readings);

// Adds to the object `changes` each stored value at or under `address` that differs, by its full
// address. A new object comes whole, and a deleted one as null. `address` need not exist.
void collect_changes(const Value& before, const Value& after, std::string_view address,
                     Value& changes);

}  // namespace rotunda
