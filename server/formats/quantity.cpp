#include "formats/quantity.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "dsp/decibels.h"
#include "formats/quantity_units.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::size_t longest_quantity = 100;  // bytes

// Word processors and spreadsheets put these in place of a minus and a space.
std::string with_plain_signs(std::string_view text) {
  static constexpr auto signs = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"\u2212", "-"}, {"\u2013", "-"}, {"\u00A0", " "}, {"\u202F", " "}, {"\u2009", " "}});
  std::string plain(text);
  for (const auto& [fancy, simple] : signs) {
    for (std::size_t at = 0; (at = plain.find(fancy, at)) != std::string::npos;) {
      plain.replace(at, fancy.size(), simple);
    }
  }
  return plain;
}

// "12,345,678" with that mark.
bool is_in_thousands(std::string_view digits, char mark) {
  const std::size_t first = digits.find(mark);
  if (first < 1 || first > 3 || digits[0] == '0' || (digits.size() - first) % 4 != 0) return false;
  for (std::size_t at = 0; at < digits.size(); ++at) {
    const bool between_groups = at >= first && (at - first) % 4 == 0;
    if (between_groups ? digits[at] != mark : digits[at] < '0' || digits[at] > '9') return false;
  }
  return true;
}

// With a decimal point and nothing between its thousands, if its marks make sense.
std::string with_decimal_point(std::string digits) {
  std::size_t decimal = digits.find_last_of(".,");
  if (decimal != std::string::npos && digits.find(digits[decimal]) != decimal) {
    decimal = std::string::npos;  // a mark that comes twice is no decimal one
  }
  if (decimal != std::string::npos) digits[decimal] = '.';
  std::string whole = digits.substr(0, decimal);
  const std::string fraction = digits.substr(whole.size());
  for (const char mark : {',', '.', ' ', '\''}) {
    if (is_in_thousands(whole, mark)) std::erase(whole, mark);
  }
  return whole + fraction;
}

}  // namespace

std::optional<double> read_quantity(std::string_view text, const WantedQuantity& wanted) {
  text = without_padding(text);
  if (text.size() > longest_quantity) return std::nullopt;
  const std::string plain = with_plain_signs(text);
  std::string_view rest = plain;
  const double sign = rest.starts_with('-') ? -1 : 1;
  if (rest.starts_with('-') || rest.starts_with('+')) rest.remove_prefix(1);
  if (wanted.unit == "dB" && sign < 0) {
    for (const char* silence : {"inf", "inf db", "∞", "∞ db"}) {
      if (lower_case(rest) == silence) return off_decibels;
    }
  }
  const std::string_view run = rest.substr(0, rest.find_first_not_of("0123456789.,' "));
  const std::string_view digits = run.substr(0, run.find_last_not_of("' ") + 1);
  const std::string spelled =
      with_decimal_point(std::string(digits)).append(rest.substr(digits.size()));
  double amount = 0;
  const auto [end, error] =
      std::from_chars(spelled.data(), spelled.data() + spelled.size(), amount);
  const std::size_t used = end - spelled.data();
  if (digits.empty() || error != std::errc() || used + rest.size() < spelled.size() + digits.size())
    return std::nullopt;

  std::string_view unit = without_padding(std::string_view(spelled).substr(used));
  if (unit.empty()) unit = wanted.assumed_unit.empty() ? wanted.unit : wanted.assumed_unit;
  const std::optional<double> converted = convert_unit(sign * amount, unit, wanted.unit);
  // A percentage is a share of 1, and means nothing to a count or a Q.
  if (!converted || (unit == "%" && wanted.largest > 10)) {
    throw Refusal("", wanted.unit.empty()
                          ? fmt::format("{} should be a plain number, with no unit", quote(text))
                          : fmt::format("{} is in {}, which cannot be converted to {}", quote(text),
                                        quote(unit), wanted.unit));
  }
  if (!std::isfinite(*converted)) return std::nullopt;
  const bool grouped =
      is_in_thousands(digits, ',') || (wanted.points_may_group && is_in_thousands(digits, '.'));
  if (grouped && digits.size() < 8 && std::abs(*converted) * 1000 <= wanted.largest) {
    throw Refusal("", fmt::format("{} is ambiguous: it may be {} or {:.0f}; write it with no "
                                  "separator, or with more or fewer decimals",
                                  quote(text), sign * amount, sign * amount * 1000));
  }
  return converted;
}

std::optional<bool> read_switch(std::string_view text) {
  const std::string word = lower_case(without_padding(text));
  // Spreadsheets write true and false in their own language.
  for (const auto yes : split("true yes on 1 y wahr vrai verdadero vero", ' ')) {
    if (word == yes) return true;
  }
  for (const auto no : split("false no off 0 n falsch faux falso", ' ')) {
    if (word == no) return false;
  }
  return std::nullopt;
}

std::string_view without_padding(std::string_view text) {
  for (std::size_t before = std::string_view::npos; before != text.size();) {
    before = text.size();
    for (const std::string_view space : {" ", "\t", "\n", "\u00A0", "\u202F"}) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

}  // namespace rotunda
