#include "protocol/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace rotunda {
namespace {

// Bytes in the character at the front of `bytes`; 0 when it is not valid UTF-8.
std::size_t character_length(std::string_view bytes) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  if (lead < 0x80) return 1;
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length) return 0;
  char32_t code = lead & (0x7FU >> length);
  for (const unsigned char next : bytes.substr(1, length - 1)) {
    if ((next & 0xC0U) != 0x80) return 0;
    code = code << 6 | (next & 0x3FU);
  }
  const bool overlong = code < (length == 4 ? 0x10000U : length == 3 ? 0x800U : 0x80U);
  return overlong || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? 0 : length;
}

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at < row.size(); ++at) {
      const std::size_t replaced = diagonal + (letter == to[at - 1] ? 0 : 1);
      diagonal = row[at];
      row[at] = std::min({replaced, row[at] + 1, row[at - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string valid_utf8(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const std::size_t length = character_length(bytes);
    text += length > 0 ? bytes.substr(0, length) : "\uFFFD";
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

std::string printable(std::string_view bytes, std::size_t most_bytes) {
  const std::string valid = valid_utf8(bytes.substr(0, most_bytes + 4));
  std::string text;
  for (std::string_view rest = valid; !rest.empty();) {
    if (text.size() >= most_bytes) return text + "...";
    const std::string_view character = rest.substr(0, character_length(rest));
    const auto last = static_cast<unsigned char>(character.back());
    const bool control =
        character.size() == 1 ? last < ' ' || last == 0x7F : character[0] == '\xC2' && last < 0xA0;
    text += control ? fmt::format("\\x{:02x}", last) : std::string(character);
    rest.remove_prefix(character.size());
  }
  return text;
}

std::string quote(std::string_view bytes) { return '"' + printable(bytes) + '"'; }

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find(separator), text.size());
    if (end > 0) pieces.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return pieces;
}

std::string lower_case(std::string_view text) {
  std::string lowered(text);
  for (char& letter : lowered) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lowered;
}

std::string_view nearest_word(std::string_view word, std::span<const std::string_view> candidates) {
  const std::string typed = lower_case(word.substr(0, 64));
  std::string_view nearest;
  std::size_t least = std::string_view::npos;
  for (const std::string_view candidate : candidates) {
    // Of two equally near, the one that starts like the typed word is the likelier.
    const bool same_start = !typed.empty() && candidate.starts_with(typed[0]);
    const std::size_t distance = 2 * edit_distance(typed, candidate) + (same_start ? 0 : 1);
    if (distance >= least) continue;
    least = distance;
    nearest = candidate;
  }
  return nearest;
}

}  // namespace rotunda
