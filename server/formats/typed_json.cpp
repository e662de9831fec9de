#include "formats/typed_json.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/quantity.h"
#include "protocol/json.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

bool is_digit_at(std::string_view text, std::size_t at) {
  return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

bool starts_comment(std::string_view text) {
  return text.starts_with('#') || text.starts_with("//") || text.starts_with("/*");
}

// Of the string or comment that the text starts with.
std::size_t length_of_passage(std::string_view text) {
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  if (text[0] != '"') return std::min(text.find('\n'), text.size());
  std::size_t at = 1;
  while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
  return std::min(at + 1, text.size());
}

// In an object a key follows a comma, so one between digits is a decimal comma.
std::size_t length_of_bare_value(std::string_view text, bool in_list) {
  constexpr std::string_view ends = ",:[]{}\"\\\n";
  std::size_t at = 0;
  for (; at < text.size() && !starts_comment(text.substr(at)); ++at) {
    const bool decimal =
        text[at] == ',' && !in_list && is_digit_at(text, at - 1) && is_digit_at(text, at + 1);
    if (!decimal && ends.find(text[at]) != std::string_view::npos) break;
  }
  return text.substr(0, at).find_last_not_of(" \t") + 1;
}

std::string mended_bare_value(std::string_view bare) {
  std::string lower = lower_case(bare);
  if (lower == "true" || lower == "false" || lower == "null") return lower;
  const bool numeric = bare.find_first_of("0123456789+-.") == 0 || bare.starts_with("\u2212") ||
                       bare.starts_with("\u2013");
  const std::size_t first = bare.starts_with('-') ? 1 : 0;
  const bool left_to_json = is_digit_at(bare, first) && !bare.ends_with('.') &&
                            !(bare[first] == '0' && is_digit_at(bare, first + 1)) &&
                            lower.find_first_not_of("0123456789+-.e") == std::string::npos;
  // "[1 200]" lacks a comma, and is not twelve hundred.
  const std::size_t space = bare.find_last_of(" \t");
  const bool two_values = space != std::string_view::npos && !is_unit(bare.substr(space + 1));
  return numeric && !left_to_json && !two_values ? fmt::format("\"{}\"", bare) : std::string(bare);
}

// Lines stay as they are; each mended value moves the rest of its line two columns on.
std::string mended_json(std::string_view text) {
  std::string mended;
  std::string open;  // brackets
  while (!text.empty()) {
    const char letter = text[0];
    std::size_t length = 1;
    if (letter == '"' || starts_comment(text)) {
      length = length_of_passage(text);
      letter == '#' ? mended.append(length, ' ') : mended.append(text.substr(0, length));
    } else if (std::string_view(",:[]{}\\ \t\r\n").find(letter) != std::string_view::npos) {
      if (letter == '[' || letter == '{') open += letter;
      if ((letter == ']' || letter == '}') && !open.empty()) open.pop_back();
      mended += letter;
    } else {
      length = length_of_bare_value(text, open.ends_with('['));
      mended += open.empty() ? text.substr(0, length) : mended_bare_value(text.substr(0, length));
    }
    text.remove_prefix(length);
  }
  return mended;
}

}  // namespace

Value parse_typed_json(std::string_view text, int first_line) {
  try {
    return parse_json(text, JsonDialect::typed, first_line);
  } catch (const Refusal& refusal) {
    if (!refusal.place().starts_with("line ")) throw;
    return parse_json(mended_json(text), JsonDialect::typed, first_line);
  }
}

const Value& member_in_any_case(const Value& object, std::string_view key) {
  const std::string wanted = lower_case(key);
  const Value::Member* found = nullptr;
  for (const Value::Member& member : object.members()) {
    if (member.first.size() != key.size() || lower_case(member.first) != wanted) continue;
    if (found) {
      throw Refusal("", fmt::format("{} and {} are the same key; give only one",
                                    quote(found->first), quote(member.first)));
    }
    found = &member;
  }
  return found ? found->second : object[key];
}

}  // namespace rotunda
