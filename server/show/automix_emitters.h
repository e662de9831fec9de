#pragma once

#include <vector>

#include "protocol/change.h"

namespace rotunda {

// The nodes that put a source in the room. A `direct` send, as to a sub, is not among them.
std::vector<const Value::Member*> panned_emitters(const Value& source);

// Whether one node can take their place with nothing lost: there is one, or a plain stereo pair.
bool emitters_can_be_replaced(const Value& source);

// Adds the changes that put `node` in their place, with their wires, gain and mute.
void replace_emitters(const Value& source, const std::string& address, Value node,
                      std::vector<Change>& changes);

}  // namespace rotunda
