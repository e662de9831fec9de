#pragma once

#include "protocol/value.h"

namespace rotunda {

// Sees that a performer's edit leaves no source louder than `cap` dB, or than it was. A gain that
// is set too high is clamped. A node or a send that is set too high throws a Refusal. Moves and
// unmuting are never refused: where the engineer has left a source over the cap, they bring its
// gain down as far as they would have raised its level.
void keep_to_cap(const Value& before, Value& after, double cap);

}  // namespace rotunda
