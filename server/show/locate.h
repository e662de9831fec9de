#pragma once

#include <string>
#include <vector>

#include "protocol/schema.h"

namespace rotunda {

// A place in the tree, and its shape.
struct Location {
  std::vector<std::string> keys;  // from the root, with numbers in place of names
  // The object's shape; for a parameter, that of the object that holds it.
  const Group* group = nullptr;
  const Parameter* parameter = nullptr;
  int entry = -1;                 // from 0, where it is one entry of the parameter's list
  bool collection = false;        // the whole of `group`, and not one member
  const Group* holder = nullptr;  // the collection that it is a member of, if it is one
  const Value* object = nullptr;  // in the show; null where nothing is stored

  std::string address() const;
};

// What a plain address or a pattern names; throws a Refusal when that is nothing. With `creating`,
// the last part may be a member that does not exist yet.
std::vector<Location> locate(const Value& show, std::string_view pattern, bool creating = false);

// A list that has `stretched_to`, at its full length.
Value full_list(const Value& object, const Parameter& parameter);

// The key that `name` stands for in a collection, whether that member exists or not. Throws a
// Refusal if it cannot be one. `address` is the collection's.
std::string member_key(const Value& members, const Group& collection, std::string_view name,
                       const std::string& address);

// One of a collection's own commands and readings; null if it has none of that name.
const Parameter* find_own(const Group& collection, std::string_view name);

// A member's shape, which may depend on its type.
const Group& shape_of(const Group& collection, const Value& member);

[[noreturn]] void refuse_unknown_key(const Group& group, std::string_view key,
                                     const std::string& address);

}  // namespace rotunda
