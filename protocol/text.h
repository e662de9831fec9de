#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rotunda {

// Replaces each byte that is not part of a valid UTF-8 sequence with U+FFFD.
std::string valid_utf8(std::string_view bytes);

// Users' text made safe for a message, a log or a terminal: valid UTF-8 on one line, control
// characters spelled out, and cut after about `most_bytes`.
std::string printable(std::string_view bytes, std::size_t most_bytes = 120);

// printable(), in double quotes.
std::string quote(std::string_view bytes);

// The non-empty pieces between separators, which point into `text`.
std::vector<std::string_view> split(std::string_view text, char separator);

std::string lower_case(std::string_view text);  // ASCII only

// The candidate that takes the fewest edits to reach; empty when there are none.
std::string_view nearest_word(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace rotunda
