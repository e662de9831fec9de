#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "control/actor.h"
#include "show/query.h"

namespace rotunda {

// A container or a method of OSCQuery's tree. It keeps its part of the show as that was when it
// was found, so it can be described at leisure.
struct QueryNode {
  std::string path;
  const Group* group = nullptr;          // its shape; for a method, that of its container
  const Parameter* parameter = nullptr;  // null for a container
  bool collection = false;
  int entry = -1;  // from 0, where it is one entry of the parameter's list
  Value object;    // what is stored; for a method, what its container stores
  Value measured;  // its own part of the readings
};

// Throws a Refusal unless the path is plain and exists.
QueryNode find_query_node(const Value& show, std::string_view path, const Readings& readings);

std::vector<QueryNode> children_of(const QueryNode& node);

bool is_readable(const QueryNode& node);
bool is_writable(const QueryNode& node, const Actor& actor);

// One item for each OSC argument. None for a node that cannot be read.
Value::Items values_of(const QueryNode& node);

}  // namespace rotunda
