#pragma once

#include <string>

#include "protocol/schema.h"

namespace rotunda {

// The manual's reference page.
std::string schema_to_markdown(const Group& root);

// An interface for each stored object, for the page.
std::string schema_to_typescript(const Group& root);

}  // namespace rotunda
