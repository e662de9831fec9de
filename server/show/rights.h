#pragma once

#include <optional>
#include <string>

#include "protocol/refusal.h"
#include "show/edit.h"

namespace rotunda {

// Why these rules do not let an edit set something that takes `least`, or nothing if they do.
// `address` is plain, with numbers in place of names.
std::optional<Refusal> lack_of_rights(const EditRules& rules, Role least,
                                      const std::string& address);

// A name stands for a number in everyone's addresses, so a performer who has only some sources
// must not take another source's. Throws a Refusal.
void check_renaming(const Value& before, const Value& after, const EditRules& rules);

}  // namespace rotunda
