#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "protocol/json.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// Turns comments and trailing commas into spaces, so that lines and columns stay true.
std::string blank_typed_extras(std::string_view original) {
  std::string text(original);
  std::size_t comma = std::string::npos;  // one that follows a value, with nothing after it yet
  char previous = '[';
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    const bool line_comment = text.compare(at, 2, "//") == 0;
    if (line_comment || text.compare(at, 2, "/*") == 0) {
      std::size_t end = line_comment ? text.find_first_of("\r\n", at) : text.find("*/", at + 2);
      if (end == std::string::npos && !line_comment) break;  // the parser names the place
      end = line_comment ? std::min(end, text.size()) : end + 2;
      std::replace_if(&text[at], &text[end], [](char c) { return c != '\n'; }, ' ');
      at = end - 1;
      continue;
    }
    if (letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n') continue;
    if ((letter == ']' || letter == '}') && comma != std::string::npos) text[comma] = ' ';
    comma = letter == ',' && previous != '[' && previous != '{' ? at : std::string::npos;
    previous = letter;
    if (letter != '"') continue;
    for (++at; at < text.size() && text[at] != '"'; ++at) at += text[at] == '\\' ? 1 : 0;
  }
  return text;
}

class ValueBuilder final : public nlohmann::json_sax<nlohmann::json> {
 public:
  ValueBuilder(std::string_view text, int first_line) : text_(text), first_line_(first_line) {}
  Value take() { return std::move(result_); }

  bool null() override { return add({}); }
  bool boolean(bool truth) override { return add(truth); }
  bool number_integer(number_integer_t amount) override { return add(amount); }
  bool number_unsigned(number_unsigned_t amount) override { return add(amount); }
  bool number_float(number_float_t amount, const string_t&) override { return add(amount); }
  bool string(string_t& words) override { return add(std::move(words)); }
  bool binary(binary_t&) override { return false; }
  bool start_object(std::size_t) override { return open(Value::object()); }
  bool start_array(std::size_t) override { return open(Value::list()); }
  bool end_array() override { return close(); }

  bool key(string_t& name) override {
    open_.back().edit_members().emplace_back(std::move(name), Value());
    return true;
  }

  bool end_object() override {
    std::vector<std::string_view> keys;
    for (const auto& member : open_.back().members()) keys.emplace_back(member.first);
    std::sort(keys.begin(), keys.end());
    const auto twice = std::adjacent_find(keys.begin(), keys.end());
    if (twice != keys.end()) throw Refusal(address(), quote(*twice) + " is given twice");
    return close();
  }

  bool parse_error(std::size_t offset, const std::string&,
                   const nlohmann::json::exception& error) override {
    const std::string_view before = text_.substr(0, offset > 0 ? offset - 1 : 0);
    const auto line = first_line_ + std::count(before.begin(), before.end(), '\n');
    const std::size_t column = before.size() - (before.rfind('\n') + 1) + 1;
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash == std::string_view::npos ? cause.find("] ") + 2 : dash + 3);
    throw Refusal(fmt::format("line {}, column {}", line, column),
                  "not valid JSON: " + printable(cause, 200));
  }

 private:
  bool add(Value value) {
    if (open_.empty()) {
      result_ = std::move(value);
    } else if (open_.back().is_list()) {
      open_.back().edit_items().push_back(std::move(value));
    } else {
      open_.back().edit_members().back().second = std::move(value);
    }
    return true;
  }

  bool open(Value container) {
    open_.push_back(std::move(container));
    if (open_.size() <= most_nesting) return true;
    throw Refusal(address(), fmt::format("nested deeper than {} levels", most_nesting));
  }

  bool close() {
    Value finished = std::move(open_.back());
    open_.pop_back();
    return add(std::move(finished));
  }

  // Of the innermost open container.
  std::string address() const {
    std::string path;
    for (std::size_t level = 0; level + 1 < open_.size(); ++level) {
      if (open_[level].is_object()) path += "/" + open_[level].members().back().first;
    }
    return printable(path);
  }

  std::string_view text_;
  int first_line_;
  std::vector<Value> open_;
  Value result_;
};

}  // namespace

Value parse_json(std::string_view text, JsonDialect dialect, int first_line) {
  std::string blanked;
  if (dialect == JsonDialect::typed) {
    blanked = blank_typed_extras(text);
    text = blanked;
  }
  ValueBuilder builder(text, first_line);
  nlohmann::json::sax_parse(text.begin(), text.end(), &builder);
  return builder.take();
}

}  // namespace rotunda
