#pragma once

#include <span>

#include "protocol/value.h"

namespace rotunda {

// Enabled, not muted, and not turned right down.
bool is_audible_speaker(const Value& speaker);

// Why these speakers cannot be swept into that input, as a clause; empty if they can.
std::string obstacle_to_measuring(const Value& show, int input, std::span<const int> speakers);

// Whether a measurement of the one still holds for the other.
bool same_speaker_setup(const Value& before, const Value& after);

}  // namespace rotunda
