#pragma once

#include "protocol/value.h"

namespace rotunda {

// Throws a Refusal for a modulator newly aimed at something that it cannot move. Writes targets
// with numbers in place of names, and empties those whose target the edit has taken away.
void settle_modulators(const Value& before, Value& after);

}  // namespace rotunda
