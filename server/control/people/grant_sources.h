#pragma once

#include <functional>
#include <vector>

#include "control/edit_watcher.h"
#include "control/people/grant.h"

namespace rotunda {

// A grant is for sources, and not for their numbers. These take away from the grants whatever
// source has gone, and are true if they changed anything.

// For a show that is opened: a source has gone unless one with its number has its identity.
bool match_grants_to_show(std::vector<Grant>& grants, const Value& show);

// For an edit: a source that is renamed or given another input stays granted.
bool carry_grants_through(std::vector<Grant>& grants, const DraftedEdit& edit);

// Calls `visit` for each source that was there before the edit and may differ after it. `now` is
// null for one that is deleted, even if the same edit makes another with its number.
void visit_edited_sources(
    const DraftedEdit& edit,
    const std::function<void(int number, const Value& old, const Value& now)>& visit);

}  // namespace rotunda
