#pragma once

#include "mix/common_parameters.h"

namespace rotunda {

inline constexpr std::array automix_parameters = std::to_array<Parameter>({
    {.key = "amount",
     .initial = 1,
     .role = Role::engineer,
     .help = "Scales every `unmask` and `curve` pattern: 0 leaves each source at its own place."},
    {.key = "freeze",
     .type = Type::boolean,
     .role = Role::engineer,
     .help = "Holds the live curves as they are."},
    {.key = "compare",
     .type = Type::boolean,
     .role = Role::engineer,
     .help = "The A/B switch: every source is back at its own place, at the same power."},
});

}  // namespace rotunda
