#pragma once

#include <array>

#include "protocol/parameter.h"

namespace rotunda {

enum class MotionShape { none, orbit, lissajous, lorenz, equations, path };

inline constexpr int most_path_points = 1024;
inline constexpr int most_outline_points = 200;

constexpr Parameter lissajous_rate(std::string_view key, double initial, std::string_view help) {
  return {.key = key, .maximum = 16, .initial = initial, .when = "shape lissajous", .help = help};
}

constexpr Parameter lissajous_phase(std::string_view key, std::string_view help) {
  return {.key = key,
          .unit = "°",
          .minimum = -180,
          .maximum = 180,
          .wraps = true,
          .advanced = true,
          .when = "shape lissajous",
          .help = help};
}

constexpr Parameter lorenz_constant(std::string_view key, double initial, double maximum,
                                    std::string_view help) {
  return {.key = key,
          .minimum = 0.1,
          .maximum = maximum,
          .initial = initial,
          .advanced = true,
          .when = "shape lorenz",
          .help = help};
}

constexpr Parameter typed_derivative(std::string_view key, std::string_view initial,
                                     std::string_view help) {
  return {.key = key,
          .type = Type::text,
          .initial_text = initial,
          .longest = 256,
          .when = "shape equations",
          .help = help};
}

inline constexpr std::array motion_parameters = std::to_array<Parameter>({
    {.key = "shape",
     .type = Type::choice,
     .choices = "none orbit lissajous lorenz equations path",
     .help = "An orbit circles the listener anticlockwise from the source's position. The others "
             "are centred on that position."},
    {.key = "period",
     .unit = "s",
     .minimum = 0.05,
     .maximum = 3600,
     .initial = 8,
     .scale = Scale::logarithmic,
     .when = "shape orbit lissajous lorenz equations path",
     .help = "The time for one turn, for a path there and back, or for one unit of the "
             "equations' time."},
    {.key = "size",
     .unit = "m",
     .minimum = 0.01,
     .maximum = 100,
     .initial = 2,
     .scale = Scale::logarithmic,
     .when = "shape lissajous lorenz equations path",
     .help = "How far the shape reaches from the source's position."},
    {.key = "reverse",
     .type = Type::boolean,
     .when = "shape orbit lissajous path",
     .help = "Goes the other way."},
    {.key = "paused",
     .type = Type::boolean,
     .when = "shape orbit lissajous lorenz equations path",
     .help = "Holds it where it has got to. The Stage page sets this while a finger drags it."},
    lissajous_rate("x_rate", 1, "Swings from side to side in one period."),
    lissajous_rate("y_rate", 2, "Swings from front to back in one period."),
    lissajous_rate("z_rate", 0, "Swings up and down in one period."),
    lissajous_phase("x_phase", "Where the sideways swing starts: 0 is the middle, and 90 right."),
    lissajous_phase("y_phase", "Where the forward swing starts: 0 is the middle, and 90 front."),
    lissajous_phase("z_phase", "Where the upward swing starts: 0 is the middle, and 90 the top."),
    lorenz_constant("sigma", 10, 30, "In x' = sigma (y - x)."),
    lorenz_constant("rho", 28, 60, "In y' = x (rho - z) - y. Below about 24, it comes to rest."),
    lorenz_constant("beta", 8.0 / 3, 8, "In z' = x y - beta z."),
    typed_derivative("dx", "-6*y - x*sin(2*t)", "How fast x changes, from x, y, z and t."),
    typed_derivative("dy", "6*x - y*sin(2*t)", "How fast y changes."),
    typed_derivative("dz", "cos(3*t)", "How fast z changes."),
    {.key = "start",
     .type = Type::numbers,
     .minimum = -100,
     .maximum = 100,
     .initial_text = "[1, 0, 0]",
     .shortest = 3,
     .longest = 3,
     .when = "shape equations",
     .help = "x, y and z when t is 0, in units of `size`."},
    {.key = "points",
     .type = Type::numbers,
     .minimum = -100,
     .maximum = 100,
     .initial_text = "[0, 0.5, 0, -1, -0.5, 0, 0, -0.2, 0, 1, -0.5, 0]",
     .longest = 3 * most_path_points,
     .when = "shape path",
     .help = "x, y and z of each point in turn, from the source's position in units of `size`."},
    {.key = "times",
     .type = Type::numbers,
     .unit = "s",
     .maximum = 1e6,
     .longest = most_path_points + 1,
     .advanced = true,
     .when = "shape path",
     .help = "When each point is reached, stretched to fit `period`. Empty for an even speed."},
    {.key = "closed",
     .type = Type::boolean,
     .initial = 1,
     .when = "shape path",
     .help = "Goes on from the last point to the first. Otherwise it goes back and forth."},
    {.key = "restart",
     .type = Type::command,
     .flow = Flow::action,
     .when = "shape orbit lissajous lorenz equations path",
     .help = "Starts the motion again from its beginning."},
    {.key = "resting",
     .type = Type::boolean,
     .flow = Flow::reading,
     .advanced = true,
     .help = "A pause has reached the sound, and the source's `now` is where it stopped."},
    {.key = "fault",
     .type = Type::text,
     .flow = Flow::reading,
     .when = "shape equations",
     .help = "Why the motion has stopped, or empty."},
    {.key = "outline",
     .type = Type::numbers,
     .unit = "m",
     .minimum = -1e4,
     .maximum = 1e4,
     .longest = 3 * most_outline_points,
     .flow = Flow::reading,
     .when = "shape lissajous lorenz equations path",
     .help = "x, y and z of points along the shape, from the source's position. Empty for an "
             "orbit."},
});

}  // namespace rotunda
