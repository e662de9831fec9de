#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "control/people/grant.h"

namespace rotunda {

// The text of people.json.
std::string grants_to_text(const std::vector<Grant>& grants);

// Throws a Refusal that quotes nothing of the text, which holds tokens.
std::vector<Grant> grants_from_text(std::string_view text);

}  // namespace rotunda
