#pragma once

#include <cmath>
#include <numbers>

namespace rotunda {

// Metres: x right, y front, z up, with the listener at the origin.
struct Vector {
  double x = 0;
  double y = 0;
  double z = 0;

  bool operator==(const Vector&) const = default;
};

// Degrees: azimuth 0 is front and positive is left; elevation is positive up.
struct Polar {
  double azimuth = 0;
  double elevation = 0;
  double distance = 1;
};

inline constexpr double speed_of_sound = 343;  // metres a second

constexpr double radians(double angle) { return angle * std::numbers::pi / 180; }
constexpr double degrees(double angle) { return angle * 180 / std::numbers::pi; }

inline Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Vector operator*(Vector a, double scale) { return {a.x * scale, a.y * scale, a.z * scale}; }
inline double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline double length(Vector a) { return std::sqrt(dot(a, a)); }

inline Vector unit(Vector a) { return a * (1 / length(a)); }  // `a` must not be zero

inline Vector cross(Vector a, Vector b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

// Into (-180, 180].
inline double wrap_azimuth(double azimuth) {
  const double wrapped = std::remainder(azimuth, 360);
  return wrapped == -180 ? 180 : wrapped;
}

inline Vector to_vector(Polar polar) {
  const double level = polar.distance * std::cos(radians(polar.elevation));
  return {-level * std::sin(radians(polar.azimuth)), level * std::cos(radians(polar.azimuth)),
          polar.distance * std::sin(radians(polar.elevation))};
}

inline Polar to_polar(Vector point) {
  return {wrap_azimuth(degrees(std::atan2(-point.x, point.y))),
          degrees(std::atan2(point.z, std::hypot(point.x, point.y))), length(point)};
}

}  // namespace rotunda
