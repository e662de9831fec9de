#pragma once

#include <array>
#include <string>
#include <string_view>

#include "control/oscquery/query_node.h"

namespace rotunda {

// Those beyond FULL_PATH, CONTENTS and TYPE, which every server has.
inline constexpr auto optional_query_attributes =
    std::to_array<std::string_view>({"ACCESS", "VALUE", "RANGE", "DESCRIPTION", "TAGS",
                                     "EXTENDED_TYPE", "UNIT", "CRITICAL", "CLIPMODE", "OVERLOADS"});

// How many OSC arguments a method with these values takes.
std::size_t argument_count(const QueryNode& method, const Value::Items& values);

// The attributes that follow from the schema alone.
Value fixed_attributes(const QueryNode& node, std::size_t arguments);

// ACCESS: 1 to read, and 2 to write.
int access_to(const QueryNode& node, const Actor& actor);

// VALUE, for a node that can be read. An empty list has one argument, which is null.
Value value_attribute(Value::Items values);

// An OSC message with the tags that TYPE promises.
std::string encode_query_value(const QueryNode& method, const Value::Items& values);

}  // namespace rotunda
