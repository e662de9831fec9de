#pragma once

#include <span>

#include "protocol/change.h"

namespace rotunda {

// Refuses pink noise, or a walk, that would have no enabled speaker to play on.
void check_noise_commands(const Value& show, std::span<const Change> actions);

}  // namespace rotunda
