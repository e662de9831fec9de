#include "show/check_value.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

class ValueChecker {
 public:
  ValueChecker(const Parameter& parameter, const EditRules& rules, const std::string& address)
      : parameter_(parameter), rules_(rules), address_(address) {}

  Value check(const Value& given) const {
    const Type type = parameter_.type;
    if (type == Type::numbers || type == Type::integers || type == Type::texts) return list(given);
    if (type == Type::files) return files(given);
    if (type == Type::tree) {
      if (!given.is_object() && !given.is_list()) refuse_type("an object or a list", given);
      return given;
    }
    // OSC cannot tell one value from a list of one.
    const Value& one = given.items().size() == 1 ? given.items()[0] : given;
    if (type == Type::number || type == Type::integer) return number(one, type == Type::integer);
    if (type == Type::boolean) return boolean(one);
    if (type == Type::choice) return choice(text(one, 128));
    if (type == Type::color) return color(lower_case(text(one, 128)));
    const std::string words = text(one, parameter_.longest);
    return type == Type::file && !words.empty() ? check_file(words, rules_, address_) : words;
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const { throw Refusal(address_, cause); }

  [[noreturn]] void refuse_type(std::string_view wanted, const Value& given) const {
    const std::string shown = given.is_text() ? " " + quote(given.text()) : "";
    refuse(fmt::format("expected {}, got {}{}", wanted, describe_type(given), shown));
  }

  double number(const Value& given, bool whole) const {
    if (!given.is_number()) refuse_type("a number", given);
    double amount = given.number();
    if (std::isnan(amount)) refuse("NaN is not a number that can be used");
    if (std::isinf(amount)) refuse("infinity is not a number that can be used");
    const bool strict = rules_.origin == EditRules::Origin::file;
    if (!parameter_.choices.empty()) choice(fmt::format("{}", amount));
    if (whole && strict && amount != std::round(amount)) {
      refuse(fmt::format("expected a whole number, got {}", amount));
    }
    if (whole) amount = std::round(amount);
    const double low = parameter_.minimum;
    const double high = parameter_.maximum;
    if (amount >= low && amount <= high) return amount;
    if (parameter_.wraps) {
      const double past = std::fmod(amount - high, high - low);
      return past > 0 ? low + past : high + past;
    }
    if (strict) refuse(fmt::format("{} is outside its range, {} to {}", amount, low, high));
    return std::clamp(amount, low, high);
  }

  bool boolean(const Value& given) const {
    if (!given.is_boolean() && !given.is_number()) refuse_type("true or false", given);
    if (std::isnan(given.number())) refuse("NaN is neither true nor false");
    return given.boolean();
  }

  std::string text(const Value& given, int longest) const {
    if (!given.is_text()) refuse_type("text", given);
    std::string words = valid_utf8(given.text());
    if (words.find('\0') != std::string::npos) refuse("text cannot hold a NUL character");
    const auto characters = std::ranges::count_if(words, [](char c) { return (c & 0xC0) != 0x80; });
    if (characters > longest) refuse(fmt::format("longer than {} characters", longest));
    return words;
  }

  std::string choice(const std::string& word) const {
    const auto choices = split(parameter_.choices, ' ');
    if (std::ranges::find(choices, word) != choices.end()) return word;
    refuse(fmt::format("{} is not offered; the nearest is \"{}\" (choices: {})", quote(word),
                       nearest_word(word, choices), parameter_.choices));
  }

  std::string color(const std::string& word) const {
    const bool hexadecimal = word.find_first_not_of("0123456789abcdef", 1) == std::string::npos;
    if (word.size() == 7 && word[0] == '#' && hexadecimal) return word;
    refuse("expected a colour as #rrggbb, got " + quote(word));
  }

  Value sized_list(const Value& given) const {
    if (given.is_null() || given.is_object()) refuse_type("a list", given);
    Value checked = given.is_list() ? given : Value::list({given});
    const auto count = static_cast<int>(checked.items().size());
    if (count < parameter_.shortest || count > parameter_.longest) {
      refuse_type(parameter_.shortest == parameter_.longest
                      ? fmt::format("a list of {}", parameter_.longest)
                      : fmt::format("a list of {} to {}", parameter_.shortest, parameter_.longest),
                  given);
    }
    return checked;
  }

  Value files(const Value& given) const {
    // OSC cannot send an empty list, so one empty text stands for it.
    const Value& one = given.items().size() == 1 ? given.items()[0] : given;
    if (one == Value("")) return Value::list();
    Value checked = sized_list(given);
    for (Value& item : checked.edit_items()) item = check_file(text(item, 1024), rules_, address_);
    return checked;
  }

  Value list(const Value& given) const {
    Value checked = sized_list(given);
    for (Value& item : checked.edit_items()) {
      item = parameter_.type == Type::texts ? Value(text(item, 256))
                                            : number(item, parameter_.type == Type::integers);
    }
    return checked;
  }

  const Parameter& parameter_;
  const EditRules& rules_;
  const std::string& address_;
};

std::filesystem::path real_folder(const EditRules& rules) {
  std::error_code ignored;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(rules.folder / "."), ignored);
}

bool lies_outside(const std::filesystem::path& file, const std::filesystem::path& folder) {
  const std::filesystem::path way = file.lexically_relative(folder);
  return way.empty() || *way.begin() == "..";
}

}  // namespace

Value check_value(const Parameter& parameter, const Value& given, const EditRules& rules,
                  const std::string& address) {
  return ValueChecker(parameter, rules, address).check(given);
}

bool is_barred_file(const std::string& path, const EditRules& rules) {
  const bool is_live = rules.origin == EditRules::Origin::live;
  if (!is_live && rules.confined_to.empty()) return false;
  const std::filesystem::path folder = real_folder(rules);
  std::error_code ignored;
  const std::filesystem::path real = std::filesystem::weakly_canonical(folder / path, ignored);
  return lies_outside(real, is_live ? folder : rules.confined_to) &&
         !(rules.known_files && rules.known_files->contains(real));
}

std::string check_file(const std::string& path, const EditRules& rules,
                       const std::string& address) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::path folder = real_folder(rules);
  const fs::path real = fs::weakly_canonical(folder / path, ignored);
  const bool outside = lies_outside(real, folder);
  const bool barred = is_barred_file(path, rules);
  // As given, not `real`: past a missing folder, ".." hides a link from weakly_canonical.
  const bool exists = !barred && fs::exists(folder / path, ignored);
  if (auto* missing = rules.missing_files; missing && !exists) {
    if (std::ranges::find(*missing, path) == missing->end()) missing->push_back(path);
    return path;
  }
  // Said first, so that a client cannot learn what exists elsewhere.
  if (barred) {
    throw Refusal(address, quote(path) + " is outside the show's folder", Refusal::Kind::forbidden);
  }
  if (!exists) throw Refusal(address, "there is no file " + quote(path));
  if (!fs::is_regular_file(real, ignored)) throw Refusal(address, quote(path) + " is not a file");
  return fs::path(path).is_absolute() && !outside ? real.lexically_relative(folder).string() : path;
}

}  // namespace rotunda
