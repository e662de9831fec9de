#pragma once

#include "dsp/smoother.h"

namespace rotunda {

// One second-order section, with the responses of Bristow-Johnson's cookbook. It is built as a
// trapezoidal state-variable filter (Simper), which stays clean while its settings move.
class EqualiserBand {
 public:
  enum class Shape { off, peak, low_shelf, high_shelf, high_pass, low_pass };

  // `frequency` is a share of the rate.
  void aim(Shape shape, double frequency, double quality, double decibels, int steps);
  void advance();
  bool settled() const;
  void process(Signal& signal, Slice slice);  // in place; costs nothing while it changes nothing

 private:
  bool is_flat() const;

  Smoother tuning_;  // its logarithm
  Smoother damping_{1};
  std::array<Smoother, 3> mix_{Smoother(1), Smoother(0),
                               Smoother(0)};  // input, band-pass, low-pass
  std::array<double, 2> states_ = {};
};

}  // namespace rotunda
