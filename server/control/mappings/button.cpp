#include "control/mappings/button.h"

#include <utility>

namespace rotunda {
namespace {

// Apart, so that a pedal that trembles at the middle presses once.
constexpr double pressed_from = 0.5;
constexpr double released_below = 0.4;

// Faster than a finger, so anything sooner is the same press said again.
constexpr std::chrono::milliseconds shortest_repeat{100};

}  // namespace

ButtonEdge MappedButton::move(const ControlEvent& event, std::optional<double> position,
                              ControlTime now) {
  if (!position) return ButtonEdge::press;
  if (event.control.type == ControlType::note) {  // however softly it is struck
    return event.arguments[0].number() > 0 ? ButtonEdge::press : ButtonEdge::release;
  }
  const bool after_a_pause = now - std::exchange(last_heard_, now) >= shortest_repeat;
  sends_only_the_top_ = sends_only_the_top_ && *position == 1;
  const bool was_down = down_;
  down_ = *position >= (was_down ? released_below : pressed_from);
  if (down_ != was_down) return down_ ? ButtonEdge::press : ButtonEdge::release;
  // Cue players and some foot switches send 1 each time, and never 0.
  return sends_only_the_top_ && after_a_pause ? ButtonEdge::press : ButtonEdge::none;
}

}  // namespace rotunda
