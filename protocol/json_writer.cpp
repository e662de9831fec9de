#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>

#include "protocol/json.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr int one_line = -1;
// Deeper than a node in a show: each source of a snapshot takes one line.
constexpr int deepest_indented = 4;

void write_text(std::string_view text, std::string& out) {
  out += '"';
  for (const char letter : valid_utf8(text)) {
    if (letter == '"' || letter == '\\') out += '\\';
    if (static_cast<unsigned char>(letter) >= ' ') {
      out += letter;
    } else {
      fmt::format_to(std::back_inserter(out), "\\u{:04x}", static_cast<int>(letter));
    }
  }
  out += '"';
}

void break_line(int depth, std::string& out) {
  if (depth != one_line) out.append("\n").append(2 * static_cast<std::size_t>(depth), ' ');
}

void write_value(const Value& value, int depth, std::string& out) {
  if (depth > deepest_indented && value.is_object()) depth = one_line;
  const int inner = depth == one_line ? one_line : depth + 1;
  if (value.is_object()) {
    out += '{';
    for (const auto& [key, member] : value.members()) {
      if (&key != &value.members().front().first) out += ',';
      break_line(inner, out);
      write_text(key, out);
      out += depth == one_line ? ":" : ": ";
      write_value(member, inner, out);
    }
    if (!value.members().empty()) break_line(depth, out);
    out += '}';
  } else if (value.is_list()) {
    const auto& items = value.items();
    const bool tall = std::any_of(items.begin(), items.end(), std::mem_fn(&Value::is_object));
    out += '[';
    for (const Value& item : items) {
      if (&item != &items.front()) out += depth == one_line || tall ? "," : ", ";
      if (tall) break_line(inner, out);
      write_value(item, inner, out);
    }
    if (tall) break_line(depth, out);
    out += ']';
  } else if (value.is_text()) {
    write_text(value.text(), out);
  } else if (value.is_boolean()) {
    out += value.boolean() ? "true" : "false";
  } else if (value.is_number() && std::isfinite(value.number())) {
    fmt::format_to(std::back_inserter(out), "{}", value.number() + 0.0);  // never "-0"
  } else {
    out += "null";
  }
}

}  // namespace

std::string to_json(const Value& value) {
  std::string out;
  write_value(value, one_line, out);
  return out;
}

std::string to_indented_json(const Value& value) {
  std::string out;
  write_value(value, 0, out);
  return out + "\n";
}

}  // namespace rotunda
