#pragma once

#include "automix/report.h"
#include "control/automix/passage.h"
#include "engine/engine.h"

namespace rotunda {

// Where a source's power goes now. Control thread.
OutputShares present_shares(const Engine& engine, int source);

// The sources with these shares, as the report's `after`. Its balance and panning are those of the
// real output in the last few passages, of which there must be one. Any thread.
MixReport measure_present_mix(const Passages& passages, std::span<const WeightedSource> sources,
                              std::span<const OutputShares> shares, double rate);

}  // namespace rotunda
