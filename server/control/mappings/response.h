#pragma once

#include <optional>

#include "control/mappings/button.h"
#include "control/mappings/mapping.h"
#include "show/mapping_target.h"

namespace rotunda {

// Which way a control must move to pick its target up.
enum class Pickup { held, raise, lower };

// What a mapping remembers of one sender's control.
struct ControlMemory {
  MappedButton button;
  Value asked;  // what the control last stood for, whether or not that was set
  Pickup pickup = Pickup::held;
  ControlTime heard = {};
};

// What to set the target's address to, if anything. `position` is as `control_position` gives it.
std::optional<Value> respond_to_control(const Mapping& mapping, const MappingTarget& target,
                                        const ControlEvent& event, std::optional<double> position,
                                        ControlTime now, ControlMemory& memory);

}  // namespace rotunda
