#pragma once

#include "dsp/smoother.h"

namespace rotunda {

// What distance does to the treble. With nothing asked of it, it passes every sample as it is.
class AirFilter {
 public:
  explicit AirFilter(double rate) : rate_(rate) {}

  // `metres` of air after ISO 9613-1, at 20 degrees and 50 % humidity.
  void aim_natural(double metres, int steps);
  // Chowning's low-pass for a source `ratio` times as far as the speakers; none at 1.
  void aim_classic(double ratio, int steps);

  bool is_open() const { return is_off(pole_) && is_off(classic_wet_); }
  void process(const Signal& in, Signal& out, Slice slice);

 private:
  static bool is_off(const Smoother& amount) { return amount.settled() && amount.value() == 0; }

  double rate_;
  Smoother pole_;  // of four like stages, which together fall nearly as air does
  Smoother classic_pole_;
  Smoother classic_wet_;
  std::array<float, 5> states_ = {};
};

}  // namespace rotunda
