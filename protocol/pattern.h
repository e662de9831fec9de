#pragma once

#include <string_view>

namespace rotunda {

// Whether one part of an address matches one part of an OSC pattern: *, ?, [a-z], [!a] and {a,b}.
// The time is linear in the pattern, however many wildcards it has.
bool matches_part(std::string_view pattern, std::string_view name);

bool has_wildcards(std::string_view address);

// Whether a name can be one part of an OSC address.
bool is_legal_part(std::string_view name);

}  // namespace rotunda
