#pragma once

#include "show/edit.h"

namespace rotunda {

// Checks each snapshot's `values` and each cue's `changes` that an edit set, and leaves them as
// they are to be stored. They are checked against the schema alone, and not against what the show
// now holds, so that no later edit or lost file can make a show file impossible to open.
void check_cues(const Value& before, Value& after, const EditRules& rules);

// Whether a cue would set off cues or snapshots through this action.
bool is_cue_address(std::string_view address);

}  // namespace rotunda
