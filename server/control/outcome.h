#pragma once

#include <functional>
#include <optional>

#include "protocol/refusal.h"

namespace rotunda {

// How a request ended: empty when it was done.
using Outcome = std::optional<Refusal>;

// Called once, on the control thread: at once, or when the disk has answered.
using WhenDone = std::function<void(const Outcome&)>;

}  // namespace rotunda
