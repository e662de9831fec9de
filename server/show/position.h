#pragma once

#include "show/edit.h"

namespace rotunda {

// These work on an object that holds position_parameters.

bool is_position_key(std::string_view key);

// `checked` has passed check_value. Keeps `xyz` and `aed` in step.
void set_position(Value& object, std::string_view key, const Value& checked, const EditRules& rules,
                  const std::string& address);

Value get_position(const Value& object, std::string_view key);

// Of `xyz` and `aed` given together, the one to pass over: where they differ, the one that repeats
// what the object has. Empty when they agree. Throws a Refusal when both are new, and differ.
std::string_view stale_position_key(const Value& object, const Value& given,
                                    const std::string& address);

// Drops whichever of `xyz` and `aed` follows from the other, keeping the one that was typed.
void keep_one_position(Value& object);

}  // namespace rotunda
