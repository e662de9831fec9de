#pragma once

#include "mix/common_parameters.h"
#include "space/turn.h"

namespace rotunda {

inline constexpr int most_groups = 64;

constexpr Parameter group_point(std::string_view key, std::string_view help) {
  return {.key = key,
          .type = Type::numbers,
          .unit = "m",
          .minimum = -farthest_metres,
          .maximum = farthest_metres,
          .initial_text = "[0, 0, 0]",
          .shortest = 3,
          .longest = 3,
          .role = Role::engineer,
          .help = help};
}

inline constexpr std::array group_parameters = std::to_array<Parameter>({
    {.key = "name", .type = Type::text, .role = Role::engineer, .help = "A label."},
    group_point("offset", "Moves its sources to the right, to the front and up."),
    {.key = "turn",
     .unit = "°",
     .minimum = -180,
     .maximum = 180,
     .wraps = true,
     .role = Role::engineer,
     .help = "Turns them anticlockwise about the centre."},
    {.key = "scale",
     .maximum = 4,
     .initial = 1,
     .role = Role::engineer,
     .help = "Draws them in to the centre, or spreads them out from it."},
    group_point("centre", "What they turn and scale about, before the offset."),
});

// What a group does to the places of its sources, after their own motion.
struct Formation {
  Formation() = default;
  explicit Formation(const Settings& group)
      : centre(vector_of(group.list({group_parameters, "centre"}))),
        offset(vector_of(group.list({group_parameters, "offset"}))),
        turn(group.number({group_parameters, "turn"}), 0),
        scale(group.number({group_parameters, "scale"})) {}

  Vector operator()(Vector point) const { return turn(point - centre) * scale + centre + offset; }
  bool operator==(const Formation&) const = default;

  Vector centre;
  Vector offset;
  Turn turn;
  double scale = 1;
};

// By a group's number. Entry 0, for sources in no group, changes nothing.
using Formations = std::array<Formation, most_groups + 1>;

}  // namespace rotunda
