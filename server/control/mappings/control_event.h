#pragma once

#include <chrono>
#include <string>

#include "control/mappings/curve.h"
#include "protocol/value.h"

namespace rotunda {

using ControlTime = std::chrono::steady_clock::time_point;

// One fader, pad or button on somebody's device.
struct ControlName {
  ControlType type = ControlType::osc;
  std::string address = {};  // OSC
  int channel = 0;           // MIDI, from 1; in a mapping, 0 is any
  int number = 0;

  bool operator==(const ControlName&) const = default;
};

// One message from a control.
struct ControlEvent {
  ControlName control;
  Value::Items arguments;  // none for a bare press, such as a program change
};

// Whether a mapping that listens to `wanted` takes a message from `control`.
bool listens_to(const ControlName& wanted, const ControlName& control);

// All that such a control can send; for OSC, what most do.
MappedRange full_range(ControlType type);

std::string_view name_of_control_type(ControlType type);

// Such as "controller 7, channel 1".
std::string describe_control(const ControlName& control);

}  // namespace rotunda
