#pragma once

#include "space/vector.h"

namespace rotunda {

// A change of azimuth and elevation that keeps the distance, ready to apply without trigonometry.
class Turn {
 public:
  Turn() = default;
  Turn(double azimuth, double elevation)
      : left_cosine_(std::cos(radians(azimuth))),
        left_sine_(std::sin(radians(azimuth))),
        up_cosine_(std::cos(radians(elevation))),
        up_sine_(std::sin(radians(elevation))) {}

  Vector operator()(Vector point) const {
    if (up_cosine_ != 1) {
      const double level = std::sqrt(point.x * point.x + point.y * point.y);
      const Vector heading = level > 1e-9 ? point * (1 / level) : Vector{0, 1, 0};
      const double new_level = level * up_cosine_ - point.z * up_sine_;
      point = {heading.x * new_level, heading.y * new_level,
               level * up_sine_ + point.z * up_cosine_};
    }
    return {point.x * left_cosine_ - point.y * left_sine_,
            point.x * left_sine_ + point.y * left_cosine_, point.z};
  }

  bool operator==(const Turn&) const = default;

 private:
  double left_cosine_ = 1;
  double left_sine_ = 0;
  double up_cosine_ = 1;
  double up_sine_ = 0;
};

}  // namespace rotunda
