#pragma once

#include <optional>

#include "control/mappings/control_event.h"

namespace rotunda {

enum class ButtonEdge { none, press, release };

// Any control, seen as a button, so that one push is one press.
class MappedButton {
 public:
  // `position` is from 0 to 1, or empty for a bare press.
  ButtonEdge move(const ControlEvent& event, std::optional<double> position, ControlTime now);

 private:
  bool down_ = false;
  bool sends_only_the_top_ = true;
  ControlTime last_heard_ = {};
};

}  // namespace rotunda
