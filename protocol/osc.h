#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/change.h"
#include "protocol/osc_time.h"

namespace rotunda {

// The messages of one OSC packet, in order, with bundles flattened and their time tags ignored.
// No arguments give null, one gives itself and several give a list. A float becomes the shortest
// decimal that rounds to it. A colour (r) becomes the text "#" and eight hexadecimal digits, in the
// order sent; a MIDI message (m) the list of its port, status and two data bytes. Throws a Refusal
// if any part is malformed.
std::vector<Change> decode_osc(std::string_view packet);

struct TimedOscMessage {
  Change message;
  OscTimeTag time;  // the latest among the bundles around it
};

// The same, with their times.
std::vector<TimedOscMessage> decode_timed_osc(std::string_view packet);

inline constexpr std::string_view osc_bundle_mark{"#bundle\0", 8};
inline constexpr std::size_t osc_bundle_header_bytes = 16;  // the mark and a time tag

std::uint64_t read_big_endian(std::string_view bytes);

enum class OscNumbers { floats, integers };

// One message, whose arguments are the value or its items. A boolean is the integer 0 or 1, which
// every OSC program can read.
std::string encode_osc(const Change& message, OscNumbers numbers = OscNumbers::floats);

}  // namespace rotunda
