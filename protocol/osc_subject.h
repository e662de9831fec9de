#pragma once

#include <string>
#include <string_view>

#include "protocol/osc_time.h"

namespace rotunda {

// What a packet is about: itself, with its values blanked. Of two packets with one subject, the
// later makes the earlier out of date. It takes any bytes, and is much cheaper than decoding them.
//
// Left in are strings, a number that says which thing is meant, a time tag that will be waited for,
// and whether a lone number is 0, so that a button's release never replaces its press.
std::string osc_subject(std::string_view packet, OscTimeTag now);

}  // namespace rotunda
