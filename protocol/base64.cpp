#include "protocol/base64.h"

#include "protocol/refusal.h"

namespace rotunda {
namespace {

unsigned base64_digit(char letter) {
  if (letter >= 'A' && letter <= 'Z') return letter - 'A';
  if (letter >= 'a' && letter <= 'z') return letter - 'a' + 26;
  if (letter >= '0' && letter <= '9') return letter - '0' + 52;
  if (letter == '+') return 62;
  if (letter == '/') return 63;
  throw Refusal("", "the data is not base64");
}

}  // namespace

std::string decode_base64(std::string_view text) {
  for (int padding = 0; padding < 2 && text.ends_with('='); ++padding) text.remove_suffix(1);
  if (text.size() % 4 == 1) throw Refusal("", "the data is not base64");
  std::string bytes;
  bytes.reserve(text.size() * 3 / 4);
  unsigned held = 0;
  int held_bits = 0;
  for (const char letter : text) {
    held = held << 6 | base64_digit(letter);
    held_bits += 6;
    if (held_bits < 8) continue;
    held_bits -= 8;
    bytes += static_cast<char>(held >> held_bits);
  }
  return bytes;
}

}  // namespace rotunda
