#pragma once

#include "dsp/filter_kernels.h"
#include "dsp/smoother.h"

namespace rotunda {

// One second-order section, with the responses of Bristow-Johnson's cookbook. It is built as a
// trapezoidal state-variable filter (Simper), which stays clean while its settings move.
class EqualiserBand {
 public:
  enum class Shape { off, peak, low_shelf, high_shelf, high_pass, low_pass, all_pass };

  // It takes this many times the steps that it is given: a filter that moves turns the phase of
  // what it passes, and that is heard sooner.
  static constexpr int slowness = 3;

  // `frequency` is a share of the rate.
  void aim(Shape shape, double frequency, double quality, double decibels, int steps);
  void advance();
  bool settled() const;
  void process(Signal& signal, Slice slice);  // in place; costs nothing while it changes nothing
  bool is_flat() const;
  FilterStage stage();  // this step, for the filter kernel in place of `process`

 private:
  Smoother tuning_;  // its logarithm
  Smoother damping_{1};
  std::array<Smoother, 3> mix_{Smoother(1), Smoother(0),
                               Smoother(0)};  // input, band-pass, low-pass
  std::array<double, 2> states_ = {};
};

}  // namespace rotunda
