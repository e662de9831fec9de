#pragma once

#include <array>

#include "dsp/decibels.h"
#include "protocol/join.h"
#include "protocol/settings.h"
#include "space/vector.h"

namespace rotunda {

inline constexpr double farthest_metres = 100;

// One position, seen nine ways. The show stores `xyz` and `aed`, so that the angles outlast a
// visit to the centre. Each angle in `aed` has the range of its own entry.
constexpr auto position_parameters(Role role) {
  const auto length = [role](std::string_view key, int count, Flow flow, std::string_view help) {
    return Parameter{.key = key,
                     .type = count > 1 ? Type::numbers : Type::number,
                     .unit = "m",
                     .minimum = -farthest_metres,
                     .maximum = farthest_metres,
                     .initial = key == "y" ? 3.0 : 0.0,
                     .initial_text = count == 3 ? "[0, 3, 0]" : "[0, 3]",
                     .shortest = count,
                     .longest = count,
                     .flow = flow,
                     .role = role,
                     .advanced = true,
                     .help = help};
  };
  return std::to_array<Parameter>({
      length("xyz", 3, Flow::live, "Metres to the right, to the front and up."),
      length("xy", 2, Flow::view, "Metres to the right and to the front; keeps the height."),
      length("x", 1, Flow::view, "Metres to the right."),
      length("y", 1, Flow::view, "Metres to the front."),
      length("z", 1, Flow::view, "Metres up."),
      {.key = "aed",
       .type = Type::numbers,
       .minimum = -1e9,
       .maximum = 1e9,
       .initial_text = "[0, 0, 3]",
       .shortest = 3,
       .longest = 3,
       .role = role,
       .advanced = true,
       .help = "Azimuth, elevation and distance, each within its own range."},
      {.key = "azimuth",
       .unit = "°",
       .minimum = -180,
       .maximum = 180,
       .wraps = true,
       .flow = Flow::view,
       .role = role,
       .help = "0 is front, and positive is left."},
      {.key = "elevation",
       .unit = "°",
       .minimum = -90,
       .maximum = 90,
       .flow = Flow::view,
       .role = role,
       .help = "0 is level, and positive is up."},
      {.key = "distance",
       .unit = "m",
       .maximum = farthest_metres,
       .initial = 3,
       .flow = Flow::view,
       .role = role,
       .help = "From the listener."},
  });
}

constexpr auto level_parameters(Role role) {
  return std::to_array<Parameter>({
      {.key = "gain",
       .unit = "dB",
       .minimum = off_decibels,
       .maximum = 12,
       .scale = Scale::decibel,
       .role = role,
       .help = "Level; -96 is off."},
      {.key = "mute", .type = Type::boolean, .role = role, .help = "Fades it to silence."},
  });
}

constexpr Parameter reverb_parameter(std::string_view help) {
  return {.key = "reverb",
          .unit = "dB",
          .minimum = off_decibels,
          .maximum = 12,
          .initial = off_decibels,
          .scale = Scale::decibel,
          .help = help};
}

// The linear gain of a table that includes level_parameters.
template <const auto& table>
float level_of(const Settings& settings) {
  if (settings.flag({table, "mute"})) return 0;
  return gain_from_decibels(settings.number({table, "gain"}));
}

inline Vector vector_of(const Value& xyz) {
  const auto& items = xyz.items();
  return {items.at(0).number(), items.at(1).number(), items.at(2).number()};
}

inline Vector vector_of(std::span<const float> xyz) { return {xyz[0], xyz[1], xyz[2]}; }

inline Value value_of(Vector point) { return Value::list({point.x, point.y, point.z}); }

}  // namespace rotunda
