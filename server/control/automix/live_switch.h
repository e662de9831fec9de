#pragma once

#include "control/editor.h"

namespace rotunda {

// Those with an `unmask` pattern, by number.
std::vector<int> unmasking_sources(const Value& show);

// One edit. On, it takes each source that is one plain point or one fixed curve, which loses
// nothing; off, each goes back to being that. Refused if it would leave none unmasking.
void switch_live_unmasking(Editor& editor, bool on, const WhenDone& done);

}  // namespace rotunda
