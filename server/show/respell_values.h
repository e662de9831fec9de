#pragma once

#include <functional>
#include <string>

#include "protocol/schema.h"

namespace rotunda {

// A number, a list of numbers or a switch, from any texts in `given` that spell one. Throws a
// Refusal placed at `address`.
Value respelled_amount(const Parameter& wanted, const Value& given, const std::string& address);

// The shape's parameter of that key. For a node of unknown type, that of any type; if their units
// differ, a parameter that takes no unit. Null if there is none.
const Parameter* find_parameter_of_any_type(const Group& shape, std::string_view key);

// The object with each key for which `is_key` holds in lower case. Throws a Refusal placed at
// `address` if two become one.
Value with_lower_case_keys(const Value& given, const std::function<bool(std::string_view)>& is_key,
                           const std::string& address);

}  // namespace rotunda
