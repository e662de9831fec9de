#pragma once

#include <string>
#include <string_view>

#include "protocol/value.h"

namespace rotunda {

// `typed` also takes what people add by hand: comments, and commas before a closing bracket.
enum class JsonDialect { strict, typed };

// Reads UTF-8. Throws a Refusal placed at "line L, column C" for bad syntax; also refuses a
// repeated key and nesting past the limit. Lines count from `first_line`.
Value parse_json(std::string_view text, JsonDialect dialect = JsonDialect::strict,
                 int first_line = 1);

// One line of valid JSON, whatever the value holds: NaN becomes null and bad UTF-8 is replaced.
std::string to_json(const Value& value);

// For files and people: a line for each member, with lists of plain values kept on one line.
std::string to_indented_json(const Value& value);

}  // namespace rotunda
