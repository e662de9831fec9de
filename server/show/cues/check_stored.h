#pragma once

#include "show/edit.h"

namespace rotunda {

// These check values that are kept for later, by the schema alone: the members and files that they
// name need not exist. They give the value as it is to be kept, or throw a Refusal.

Value checked_snapshot_values(const Value& given, const EditRules& rules);

// `address` may hold wildcards and names where it chooses members.
Value checked_for_later(const std::string& address, const Value& given, const EditRules& rules);

}  // namespace rotunda
