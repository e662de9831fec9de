#pragma once

#include "mix/headphones/hrir_set.h"

namespace rotunda {

// Gives a set its level and its band limit, and makes its wide filters. Throws a Refusal.
void level_hrir_set(HrirSet& set, const EarFraming& framing);

// Filters with these gains in each bin, whose phases differ so that the two ears hear unrelated
// sounds above the bass. They come a little after any point, and so add to it in power.
EarFilters make_wide_filters(const AlignedFloats& gains, const EarFraming& framing);

}  // namespace rotunda
