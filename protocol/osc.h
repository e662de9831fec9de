#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/change.h"

namespace rotunda {

// The messages of one OSC packet, in order, with bundles flattened and their time tags ignored.
// No arguments give null, one gives itself and several give a list. A float becomes the shortest
// decimal that rounds to it. A colour (r) becomes the text "#" and eight hexadecimal digits, in the
// order sent; a MIDI message (m) the list of its port, status and two data bytes. Throws a Refusal
// if any part is malformed.
std::vector<Change> decode_osc(std::string_view packet);

enum class OscNumbers { floats, integers };

// One message, whose arguments are the value or its items. A boolean is the integer 0 or 1, which
// every OSC program can read.
std::string encode_osc(const Change& message, OscNumbers numbers = OscNumbers::floats);

}  // namespace rotunda
