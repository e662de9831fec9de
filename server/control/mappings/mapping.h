#pragma once

#include <optional>

#include "control/mappings/control_event.h"

namespace rotunda {

// One member of /mapping, read for use.
struct Mapping {
  Value stored;
  bool enabled = true;
  ControlName control;
  int argument = 1;
  MappedRange input;
  std::optional<MappedRange> output;  // empty if the target was missing when it was last edited
  MappingMode mode = MappingMode::fader;
  MappingCurve curve = MappingCurve::natural;
  bool pickup = false;
  double step = 1;
};

Mapping read_mapping(const Value& stored);

// Where the event puts the control, from 0 to 1; nothing for a bare press. Throws a Refusal if the
// argument is missing or is no number.
std::optional<double> control_position(const Mapping& mapping, const ControlEvent& event);

}  // namespace rotunda
