#pragma once

#include "control/osc/landing.h"
#include "control/osc/link.h"
#include "control/services.h"

namespace rotunda {

// Gives turns to the subscribers that are due, for a short while, and asks to be woken for the
// next. Forgets those that have ended, lapsed or lost their admission.
void send_osc_feedback(Services& services);

// Keeps a sender from being told of what it has just set, unless that landed on another value.
void note_own_osc_edit(Services& services, const OscLink& link, const OscLanding& landing);

// The message that tells of a parameter's value, in that parameter's own type.
std::string encode_osc_value(const std::string& address, const Parameter& parameter,
                             const Value& value);

}  // namespace rotunda
