#pragma once

#include "automix/mix_meter.h"
#include "show/automix_show.h"

namespace rotunda {

// For people, on standard output.
void print_comparison(const MixReport& report, std::span<const AutomixTrack> tracks);
void print_analysis(const MeasuredMix& mix, std::span<const AutomixTrack> tracks);

}  // namespace rotunda
