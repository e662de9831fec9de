#pragma once

#include <vector>

#include "protocol/change.h"
#include "show/query.h"

namespace rotunda {

// What became of one value that an edit set.
struct OscLanding {
  Target target;
  Value value;    // as the show has it now
  bool as_asked;  // and not clamped, wrapped or rounded
};

// For each value that the change named, in the show after it. Commands and objects give none.
std::vector<OscLanding> find_osc_landings(const Value& show, const Change& change);

}  // namespace rotunda
