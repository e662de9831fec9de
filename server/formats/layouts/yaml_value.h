#pragma once

#include <string_view>

#include "protocol/value.h"

namespace rotunda {

// One YAML document, with every scalar as text and its aliases expanded. Throws a Refusal for bad
// syntax, and for more text, nesting or expansion than a layout can need.
Value parse_yaml(std::string_view text);

}  // namespace rotunda
