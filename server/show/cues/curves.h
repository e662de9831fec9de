#pragma once

#include "protocol/parameter.h"
#include "protocol/value.h"

namespace rotunda {

// What lies `share` of the way, from 0 to 1, between two values.

// Numbers, or lists of them of one length, in the parameter's own scale.
Value faded_value(const Parameter& parameter, const Value& from, const Value& to, double share);

// Azimuth, elevation and distance, round the listener by the short way.
Value faded_angles(const Value& from, const Value& to, double share);

}  // namespace rotunda
