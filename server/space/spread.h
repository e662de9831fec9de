#pragma once

#include "space/point_panner.h"

namespace rotunda {

// Pulkki's multiple-direction amplitude panning. The added directions are cells of a fixed grid
// over the sphere, panned in advance, and a smooth window round the source weighs them. A few
// directions that moved with the source would each be heard crossing the speakers of a dense rig.
class Spreader {
 public:
  explicit Spreader(const PointPanner& panner);

  // The part of the power that goes to the added directions; the source's own keeps the rest.
  static float share(double spread);

  // Adds powers that sum to `total`. `direction` is a unit vector, and `spread` is above 0.
  void add_powers(Vector direction, double spread, float total, Powers& powers) const;

 private:
  // What one cell gives to a run of neighbouring entries of Powers. Runs that it gives nothing to
  // are left out, so the work grows slowly with the rig.
  static constexpr int run_length = 16;
  struct Part {
    std::array<float, run_length> powers;
    int cell;
  };

  void add_cell(const PointPanner& panner, double lowest, double first_azimuth, double width);

  int power_count_;
  std::vector<float> x_, y_, z_;  // each cell's direction
  std::vector<std::vector<Part>> runs_;
};

}  // namespace rotunda
