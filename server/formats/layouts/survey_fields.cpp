// One value of a layout file.

#include <fmt/core.h>

#include <algorithm>

#include "formats/layouts/survey.h"
#include "formats/quantity_units.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

[[noreturn]] void refuse_field(const Value& given, std::string_view what, std::string_view wanted) {
  if (given.is_null()) throw Refusal("", fmt::format("{} is missing", what));
  throw Refusal("", fmt::format("{} should be {}, not {}", what, wanted,
                                given.is_text() ? quote(given.text()) : describe_type(given)));
}

}  // namespace

double number_field(const Value& given, std::string_view what, const WantedQuantity& wanted) {
  if (given.is_number()) return given.number();
  try {
    if (const auto amount = read_quantity(given.text(), wanted)) return *amount;
  } catch (const Refusal& refusal) {
    throw refusal.within(std::string(what));
  }
  refuse_field(given, what, "a number");
}

int whole_field(const Value& given, std::string_view what, int least, int most) {
  const double amount = number_field(given, what, {.largest = static_cast<double>(most)});
  if (amount >= least && amount <= most && amount == std::round(amount)) {
    return static_cast<int>(amount);
  }
  throw Refusal("", fmt::format("{} should be a whole number from {} to {}, not {}", what, least,
                                most, amount));
}

bool switch_field(const Value& given, std::string_view what) {
  if (given.is_null() || given.is_boolean() || given.is_number()) return given.boolean();
  if (const auto truth = read_switch(given.text())) return *truth;
  refuse_field(given, what, "true or false");
}

void set_linear_gain(SurveyedSpeaker& speaker, const Value& given, std::string_view what) {
  if (given.is_null()) return;
  if (lower_case(without_padding(given.text())).ends_with("db")) {
    speaker.settings.edit("gain") = number_field(given, what, wanted_decibels);
    return;
  }
  const double factor = number_field(given, what, wanted_plain);
  const double decibels = convert_unit(std::abs(factor), "linear", "dB").value_or(0);
  speaker.settings.edit("gain") = std::round(decibels * 1e9) / 1e9;
  if (factor < 0) speaker.settings.edit("invert") = true;
}

}  // namespace rotunda
