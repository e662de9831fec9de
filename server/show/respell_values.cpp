#include "show/respell_values.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/quantity.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr Parameter parameter_of_unsure_unit{.key = "?", .maximum = 1000};

Value respelled_number(const Parameter& wanted, const Value& given, std::size_t index) {
  if (!given.is_text()) return given;
  WantedQuantity quantity{wanted.unit, std::max(-wanted.minimum, wanted.maximum)};
  if (wanted.key == "aed") quantity = {index < 2 ? "°" : "m", 360};
  try {
    const std::optional<double> amount = read_quantity(given.text(), quantity);
    return amount ? Value(*amount) : given;
  } catch (const Refusal& refusal) {
    if (&wanted != &parameter_of_unsure_unit) throw;
    throw Refusal("",
                  fmt::format("{}, unless the node's type is given beside it", refusal.cause()));
  }
}

}  // namespace

Value respelled_amount(const Parameter& wanted, const Value& given, const std::string& address) {
  if (wanted.type == Type::boolean) {
    const std::optional<bool> truth = given.is_text() ? read_switch(given.text()) : std::nullopt;
    return truth ? Value(*truth) : given;
  }
  try {
    if (std::ranges::none_of(given.items(), &Value::is_text))
      return respelled_number(wanted, given, 0);
    Value::Items items = given.items();
    for (std::size_t index = 0; index < items.size(); ++index) {
      items[index] = respelled_number(wanted, items[index], index);
    }
    return Value::list(std::move(items));
  } catch (const Refusal& refusal) {
    throw refusal.within(printable(address));
  }
}

const Parameter* find_parameter_of_any_type(const Group& shape, std::string_view key) {
  const Parameter* found = shape.find_parameter(key);
  if (found) return found;
  for (const Group& type : shape.types) {
    const Parameter* other = type.find_parameter(key);
    if (other && found && other->unit != found->unit) return &parameter_of_unsure_unit;
    if (other && (!found || other->maximum > found->maximum)) found = other;
  }
  return found;
}

Value with_lower_case_keys(const Value& given, const std::function<bool(std::string_view)>& is_key,
                           const std::string& address) {
  Value result = given;
  for (std::size_t index = 0; index < given.members().size(); ++index) {
    const std::string& written = given.members()[index].first;
    const std::string key = lower_case(written);
    if (key == written || !is_key(key)) continue;
    if (result.find(key)) {
      throw Refusal(printable(address),
                    fmt::format("{} is given twice, once as {}", quote(key), quote(written)));
    }
    result.edit_members()[index].first = key;
  }
  return result;
}

}  // namespace rotunda
