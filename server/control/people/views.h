#pragma once

#include "control/services.h"

namespace rotunda {

// What clients are told of people. None of it holds a token.

Value actor_view(const Actor& actor);  // for the actor itself
Value grant_view(const Services& services, const Grant& grant);
Value people_view(const Services& services);

}  // namespace rotunda
