#include "control/dialects/translating.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "protocol/text.h"
#include "show/position.h"
#include "show/query.h"
#include "show/rights.h"

namespace rotunda {

Value::Items arguments_of(const Change& message) {
  if (message.value.is_list()) return message.value.items();
  return message.value.is_null() ? Value::Items() : Value::Items{message.value};
}

double number_argument(const Value& argument, const std::string& address) {
  if (!argument.is_number()) {
    const std::string shown = argument.is_text() ? " " + quote(argument.text()) : "";
    throw Refusal(printable(address), "expected a number, got " + describe_type(argument) + shown);
  }
  if (std::isnan(argument.number())) {
    throw Refusal(printable(address), "NaN is not a number that can be used");
  }
  return argument.number();
}

std::optional<Refusal> lack_of_number(const Value& show, const std::string& number,
                                      const Change& message) {
  if (show["source"].find(number)) return std::nullopt;
  return Refusal(printable(message.address), "there is no source " + printable(number),
                 Refusal::Kind::unknown);
}

std::optional<Refusal> lack_of_grant(const Actor& sender, Role least, const std::string& address) {
  return lack_of_rights({.role = sender.role, .allowance = sender.allowance}, least, address);
}

std::optional<Refusal> source_obstacle(const HoldObstacle& holds, const Actor& sender,
                                       const std::string& number, std::string_view key) {
  if (sender.role == Role::engineer) return std::nullopt;
  const Role least = show_schema().find_group("source")->find_parameter(key)->role;
  auto refusal = lack_of_grant(sender, least, fmt::format("/source/{}/{}", number, key));
  if (refusal || !holds) return refusal;
  return holds(std::stoi(number), sender, is_position_key(key) || key == "reach");
}

void pass_over(const Refusal& cause, OscTranslation& translation) {
  translation.answers.push_back(
      {[cause](const Value& /*show*/) -> std::vector<std::string> { throw Refusal(cause); }});
}

Value pending_value(const Value& show, const OscTranslation& translation, const std::string& number,
                    std::string_view key) {
  const std::string address = fmt::format("/source/{}/{}", number, key);
  const auto is_it = [&address](const Change& change) { return change.address == address; };
  const auto latest = std::find_if(translation.changes.rbegin(), translation.changes.rend(), is_it);
  return latest == translation.changes.rend() ? show["source"][number][key] : latest->value;
}

double rig_radius_of(const Value& show) { return show["rig"]["radius"].number(); }

}  // namespace rotunda
