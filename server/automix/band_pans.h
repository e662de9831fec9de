#pragma once

#include "automix/pan_problem.h"

namespace rotunda {

// The free search's curves are steps: one pan for each Bark band.

// How far out a band may go: nowhere below 200 Hz, 0.7 up to 2 kHz and 0.9 above.
float pan_limit(int band);

BarkValues steps_of_curve(const PanCurve& curve);
PanCurve curve_of_steps(const BarkValues& steps);

// Gives a track's left shares from its steps. Those of a band's neighbours count too, as a step's
// edge is not sharp.
class StepSteering {
 public:
  StepSteering(const PanProblem& problem, int track);

  BarkValues left_shares(const BarkValues& steps) const;

 private:
  std::array<BarkValues, bark_bands> weights_ = {};  // [step][band]
};

}  // namespace rotunda
