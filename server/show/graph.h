#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "protocol/value.h"

namespace rotunda {

// What one entry of a node's `in` names.
struct Outlet {
  static constexpr int mono = -1;  // the average of an input's channels
  static constexpr int all = -2;   // each of them, as if listed in turn

  int source = 0;    // another source's number, or 0 for the node's own
  std::string node;  // empty for the input
  int index = 0;     // from 0
};

// Nothing if the text is not of that form. An empty entry is an inlet with no wire.
std::optional<Outlet> parse_outlet(std::string_view text);

// Throws a Refusal for a wire from nowhere, or a cycle, in any graph that the edit changed.
void check_graphs(const Value& before, const Value& after);

// Take away the wires that came from something deleted.
void unwire_node(Value& source, std::string_view name);
void unwire_source(Value& show, int number);

}  // namespace rotunda
