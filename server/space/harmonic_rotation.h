#pragma once

#include "space/harmonics.h"

namespace rotunda {

// Turns a sound field. Harmonics mix only with those of their own order. Safe on the audio thread.
class HarmonicRotation {
 public:
  explicit HarmonicRotation(int order);

  // Degrees, applied last to first: `roll` lifts the left, `pitch` lifts the front, and `yaw` turns
  // to the left. A change of yaw alone costs little.
  void set(double yaw, double pitch, double roll);

  // Writes what one harmonic becomes: zero for all but those of its order.
  void write_column(int harmonic, Harmonics& column) const;

 private:
  // The cosine and sine of each multiple of an angle.
  struct Spin {
    explicit Spin(double angle);
    void apply(int order, Harmonics& harmonics) const;  // about the vertical

    OrderWeights cosines = {1};
    OrderWeights sines = {};
  };

  void tilt();

  int order_;
  double pitch_ = 0;
  double roll_ = 0;
  Spin yaw_{0};
  std::array<Harmonics, harmonic_count(highest_order)> tilted_ = {};  // columns, before the yaw
};

}  // namespace rotunda
