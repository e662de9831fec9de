#include "control/dialects/spatgris_position.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "mix/common_parameters.h"

namespace rotunda {
namespace {

constexpr double longest_spatgris_radius = 3;
constexpr double longest_spatgris_axis = 1.667;

// Rounded to what a float in radians can tell, so that half of pi is 90.
double spatgris_degrees(double angle) {
  return std::round(angle * 180 / std::numbers::pi * 1e4) / 1e4;
}

// An elevation past the pole comes down on the far side; a negative distance goes through the
// centre.
Change place_by_angles(double clockwise, double elevation, double metres) {
  double azimuth = metres < 0 ? 180 - clockwise : -clockwise;
  elevation = std::remainder(metres < 0 ? -elevation : elevation, 360);
  if (std::abs(elevation) > 90) {
    elevation = std::copysign(180, elevation) - elevation;
    azimuth += 180;
  }
  // Adding 0 turns -0 into 0.
  return {"aed", Value::list({wrap_azimuth(azimuth) + 0.0, elevation + 0.0, std::abs(metres)})};
}

Change place_by_axes(const std::array<double, 3>& numbers, bool on_dome, double radius) {
  const auto axis = [&numbers](int index) {
    return std::clamp(numbers.at(index), -longest_spatgris_axis, longest_spatgris_axis);
  };
  const Vector point{axis(0), axis(1), axis(2)};
  if (!on_dome) return {"xyz", value_of(point * radius)};
  if (length(point) == 0) return {"distance", radius};  // it has no direction, so it keeps the last
  return {"xyz", value_of(point * (radius / length(point)))};
}

}  // namespace

Change place_spatgris_source(const SpatGrisPosition& position, std::string_view mode,
                             double radius) {
  using Form = SpatGrisPosition::Form;
  const bool on_dome = mode == "dome";
  if (position.form == Form::cartesian) return place_by_axes(position.numbers, on_dome, radius);

  const auto [around, up, given] = position.numbers;
  const double out = std::clamp(given, -longest_spatgris_radius, longest_spatgris_radius);
  const double metres = on_dome ? radius : out * radius;
  if (position.form == Form::degrees) return place_by_angles(around, up, metres);
  const double clockwise = spatgris_degrees(around);
  if (position.form == Form::radians)
    return place_by_angles(clockwise, spatgris_degrees(up), metres);

  // ControlGRIS sends the legacy form in Dome mode, so only "cube" makes it a cylinder.
  const double elevation = 90 - spatgris_degrees(up);
  if (mode != "cube") return place_by_angles(clockwise, elevation, radius);
  const Vector level = to_vector({-clockwise, 0, 1}) * metres;
  return {"xyz", value_of({level.x, level.y, radius * elevation / 90})};
}

}  // namespace rotunda
