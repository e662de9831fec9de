#pragma once

#include <string_view>
#include <vector>

#include "protocol/value.h"

namespace rotunda {

std::vector<std::string_view> template_names();

// The `node` object that a template stands for, as a show file would spell it.
Value template_nodes(std::string_view name);

}  // namespace rotunda
