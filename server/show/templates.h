#pragma once

#include <string_view>
#include <vector>

#include "protocol/value.h"

namespace rotunda {

std::vector<std::string_view> template_names();

// The `node` object that a template stands for, as a show file would spell it; null for no such
// template.
Value template_nodes(std::string_view name);

// The same, or one that the show has saved. Throws a Refusal placed at `address`.
Value find_template(const Value& show, const std::string& name, const std::string& address);

}  // namespace rotunda
