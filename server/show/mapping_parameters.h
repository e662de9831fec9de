#pragma once

#include <array>

#include "protocol/parameter.h"

namespace rotunda {

inline constexpr int most_mappings = 256;

template <std::size_t count>
constexpr std::array<Parameter, count> for_the_engineer(std::array<Parameter, count> table) {
  for (Parameter& parameter : table) parameter.role = Role::engineer;
  return table;
}

// The choices of `type`, `mode` and `curve`, in their order.
enum class ControlType { osc, controller, fine_controller, note, program, bend };
enum class MappingMode { fader, momentary, toggle, step, set };
enum class MappingCurve { natural, linear, exponential, logarithmic, smooth };

inline constexpr std::array mapping_parameters = for_the_engineer(std::to_array<Parameter>({
    {.key = "name", .type = Type::text, .help = "What people call it."},
    {.key = "enabled", .type = Type::boolean, .initial = 1, .help = "Whether it acts."},
    {.key = "type",
     .type = Type::choice,
     .choices = "osc controller fine_controller note program bend",
     .help = "What it listens to: an OSC address, or a kind of MIDI message. A fine controller "
             "has 14 bits."},
    {.key = "address",
     .type = Type::text,
     .longest = 256,
     .when = "type osc",
     .help = "The OSC address that it listens to."},
    {.key = "argument",
     .type = Type::integer,
     .minimum = 1,
     .maximum = 16,
     .initial = 1,
     .when = "type osc",
     .help = "Which of the message's arguments it takes."},
    {.key = "channel",
     .type = Type::integer,
     .maximum = 16,
     .when = "type controller fine_controller note program bend",
     .help = "The MIDI channel; 0 is any."},
    {.key = "number",
     .type = Type::integer,
     .maximum = 127,
     .when = "type controller fine_controller note program",
     .help = "The controller, note or program, from 0. A fine controller is from 0 to 31."},
    {.key = "input",
     .type = Type::numbers,
     .minimum = -1e9,
     .maximum = 1e9,
     .initial_text = "[]",
     .longest = 2,
     .help = "What the control sends at its two ends. Empty is 0 to 1 for OSC, and all of MIDI's "
             "range."},
    {.key = "target",
     .type = Type::text,
     .longest = 256,
     .help = "The address of the parameter or command that it drives."},
    {.key = "entry",
     .type = Type::integer,
     .minimum = 1,
     .maximum = 128,
     .initial = 1,
     .help = "Which entry it drives, where the target is a list of numbers."},
    {.key = "output",
     .type = Type::numbers,
     .minimum = -1e9,
     .maximum = 1e9,
     .initial_text = "[]",
     .longest = 2,
     .help = "The target's values at the control's two ends, in either order. Left empty, it is "
             "filled in to suit the target."},
    {.key = "values",
     .type = Type::texts,
     .initial_text = "[]",
     .longest = 64,
     .help = "The choices or texts that it goes through; empty is all the target's choices. A "
             "command is sent the first."},
    {.key = "mode",
     .type = Type::choice,
     .choices = "fader momentary toggle step set",
     .help = "A fader follows the control. The rest are for buttons: on while held, on and off in "
             "turn, one step on, or straight to the range's end."},
    {.key = "curve",
     .type = Type::choice,
     .choices = "natural linear exponential logarithmic smooth",
     .when = "mode fader",
     .help = "How the control's travel is spread over the range. Natural is the scale of the "
             "target's own slider."},
    {.key = "pickup",
     .type = Type::boolean,
     .when = "mode fader",
     .help = "Does nothing until the control reaches the target's value, so that it never jumps."},
    {.key = "step",
     .maximum = 1e6,
     .initial = 1,
     .when = "mode step",
     .help = "How far each press moves a number, in the target's unit."},
    {.key = "learn",
     .type = Type::command,
     .flow = Flow::action,
     .help = "Takes the next control that moves, and the range that it is swept over."},
    {.key = "cancel",
     .type = Type::command,
     .flow = Flow::action,
     .help = "Stops learning, and leaves the mapping as it was."},
    {.key = "state",
     .type = Type::choice,
     .choices = "ready armed sweeping timed_out raise lower",
     .flow = Flow::reading,
     .help = "How learning is going, or which way the control must move to pick the target up."},
    {.key = "heard",
     .type = Type::text,
     .flow = Flow::reading,
     .help = "The control that is being learnt, and its range so far."},
    {.key = "position",
     .minimum = -1,
     .initial = -1,
     .flow = Flow::reading,
     .help = "Where the control is, from 0 to 1; -1 until it has sent something."},
    {.key = "problem",
     .type = Type::text,
     .flow = Flow::reading,
     .help = "Why it cannot drive its target; empty when it can."},
}));

inline constexpr std::array midi_parameters = for_the_engineer(std::to_array<Parameter>({
    {.key = "connect",
     .type = Type::texts,
     .initial_text = R"(["auto"])",
     .longest = 32,
     .help = "The JACK ports that feed midi_in: names, or auto for every hardware port."},
    {.key = "ports",
     .type = Type::texts,
     .initial_text = "[]",
     .flow = Flow::reading,
     .help = "The JACK ports that could feed it."},
    {.key = "connected",
     .type = Type::texts,
     .initial_text = "[]",
     .flow = Flow::reading,
     .help = "Those that do."},
    {.key = "last",
     .type = Type::text,
     .flow = Flow::reading,
     .help = "The last controller, note, program or bend that arrived."},
}));

}  // namespace rotunda
