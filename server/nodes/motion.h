#pragma once

#include <array>
#include <cstdint>

#include "protocol/settings.h"
#include "space/vector.h"

namespace rotunda {

inline constexpr std::array motion_parameters = std::to_array<Parameter>({
    {.key = "shape",
     .type = Type::choice,
     .choices = "none orbit",
     .help = "An orbit circles the listener anticlockwise from the source's position."},
    {.key = "period",
     .unit = "s",
     .minimum = 0.05,
     .maximum = 3600,
     .initial = 8,
     .scale = Scale::logarithmic,
     .when = "shape orbit",
     .help = "The time for one turn."},
    {.key = "reverse", .type = Type::boolean, .when = "shape orbit", .help = "Goes the other way."},
});

// A source's own movement, on the sample clock. Audio thread.
class Motion {
 public:
  explicit Motion(double rate) : rate_(rate) {}

  // Returns true if the position jumps. A new period only changes the speed.
  bool configure(const Settings& settings, std::int64_t step);

  bool moving() const { return shape_ != Shape::none; }
  // How many steps a straight line between two answers may stand in for.
  int stride() const { return stride_; }
  // Where a source placed at `home` is at the start of `step`.
  Vector position(Vector home, std::int64_t step) const;

 private:
  enum class Shape { none, orbit };

  double turns_at(std::int64_t step) const;

  double rate_;
  Shape shape_ = Shape::none;
  int stride_ = 1;
  std::int64_t origin_ = 0;
  double turns_at_origin_ = 0;
  double turns_per_step_ = 0;
};

}  // namespace rotunda
