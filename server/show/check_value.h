#pragma once

#include "show/edit.h"

namespace rotunda {

// The value as the show stores it: of the parameter's type, and clamped or wrapped into its range.
// Throws a Refusal placed at `address`.
Value check_value(const Parameter& parameter, const Value& given, const EditRules& rules,
                  const std::string& address);

// A path that a show or a client gave, relative to the show's folder where it can be. It must be a
// file, and a live client's must lie under that folder. Throws a Refusal placed at `address`.
std::string check_file(const std::string& path, const EditRules& rules, const std::string& address);

// Whether the path leads where these rules do not allow, whatever is there.
bool is_barred_file(const std::string& path, const EditRules& rules);

}  // namespace rotunda
