#include "protocol/osc_subject.h"

#include <algorithm>
#include <span>

#include "protocol/limits.h"
#include "protocol/osc.h"

namespace rotunda {
namespace {

// Takes a padded string off the front.
std::string_view take_osc_string(std::span<char>& bytes) {
  const std::string_view text(bytes.begin(), std::ranges::find(bytes, '\0'));
  bytes = bytes.subspan(std::min(bytes.size(), text.size() / 4 * 4 + 4));
  return text;
}

void blank_osc_message(std::span<char> bytes) {
  const std::string_view address = take_osc_string(bytes);
  const std::string_view tags = take_osc_string(bytes);
  const bool alone = tags.size() == 2;
  bool first_number = true;
  for (const char tag : tags.substr(tags.empty() ? 0 : 1)) {
    if (tag == 's' || tag == 'S') {
      take_osc_string(bytes);
      continue;
    }
    if (std::string_view("TFNI").find(tag) != std::string_view::npos) continue;
    const std::size_t size = tag == 'h' || tag == 'd' ? 8 : 4;
    if (std::string_view("ifhd").find(tag) == std::string_view::npos || size > bytes.size()) return;
    const std::span<char> number = bytes.first(size);
    bytes = bytes.subspan(size);
    // As in "/cc 7 0.5". SpatGRIS has one address, and numbers its sources by floats too.
    const bool selects = first_number && !alone && (tag == 'i' || address == "/spat/serv");
    first_number = false;
    if (selects) continue;
    const bool pressed = alone && std::ranges::any_of(number, [](char byte) { return byte != 0; });
    std::ranges::fill(number, pressed ? 1 : 0);
  }
}

void blank_osc_element(std::span<char> bytes, OscTimeTag now, int depth) {
  const auto view = [&bytes] { return std::string_view(bytes.data(), bytes.size()); };
  if (!view().starts_with(osc_bundle_mark)) return blank_osc_message(bytes);
  if (bytes.size() < osc_bundle_header_bytes || depth == most_nesting) return;
  const double ahead = seconds_ahead(read_big_endian(view().substr(8, 8)), now);
  if (ahead <= 0 || ahead > furthest_time_tag) std::ranges::fill(bytes.subspan(8, 8), 0);
  for (bytes = bytes.subspan(osc_bundle_header_bytes); bytes.size() >= 4;) {
    const std::size_t length = read_big_endian(view().substr(0, 4));
    if (length > bytes.size() - 4) return;
    blank_osc_element(bytes.subspan(4, length), now, depth + 1);
    bytes = bytes.subspan(4 + length);
  }
}

}  // namespace

std::string osc_subject(std::string_view packet, OscTimeTag now) {
  std::string subject(packet);
  blank_osc_element(subject, now, 0);
  return subject;
}

}  // namespace rotunda
