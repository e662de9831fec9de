#include "control/mappings/control_event.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/text.h"

namespace rotunda {

bool listens_to(const ControlName& wanted, const ControlName& control) {
  if (wanted.type != control.type) return false;
  if (wanted.type == ControlType::osc) return wanted.address == control.address;
  if (wanted.channel != 0 && wanted.channel != control.channel) return false;
  return wanted.type == ControlType::bend || wanted.number == control.number;
}

MappedRange full_range(ControlType type) {
  if (type == ControlType::controller || type == ControlType::note) return {0, 127};
  if (type == ControlType::fine_controller || type == ControlType::bend) return {0, 16383};
  return {0, 1};
}

std::string_view name_of_control_type(ControlType type) {
  constexpr Slot slot{mapping_parameters, "type"};
  return split(mapping_parameters[slot.index].choices, ' ')[static_cast<std::size_t>(type)];
}

std::string describe_control(const ControlName& control) {
  if (control.type == ControlType::osc) return printable(control.address);
  std::string words(name_of_control_type(control.type));
  std::ranges::replace(words, '_', ' ');
  if (control.type != ControlType::bend) words += fmt::format(" {}", control.number);
  return fmt::format("{}, channel {}", words, control.channel);
}

}  // namespace rotunda
