#pragma once

#include <string_view>

#include "protocol/value.h"

namespace rotunda {

// JSON as it is typed: JsonDialect::typed, and also # comments, True and FALSE, and numbers that
// JSON does not allow, such as 30°, -3 dB, +2 and (outside a list) 1,5. Those become texts, for
// read_quantity. Throws a Refusal as parse_json does.
Value parse_typed_json(std::string_view text, int first_line = 1);

// An object's member, whatever the letter case of its key; null when absent. Throws a Refusal if
// two keys match.
const Value& member_in_any_case(const Value& object, std::string_view key);

}  // namespace rotunda
