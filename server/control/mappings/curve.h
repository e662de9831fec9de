#pragma once

#include "show/mapping_parameters.h"

namespace rotunda {

// Two ends, in either order.
struct MappedRange {
  double from = 0;
  double to = 1;
};

// How far along its slider a value lies: 0 at the minimum and 1 at the maximum. The page's sliders
// have the same scales.
double slider_travel(const Parameter& parameter, double value);

// The target's value with the control at `position`, from 0 to 1. The ends are exact.
double curve_value(MappingCurve curve, const Parameter& parameter, MappedRange output,
                   double position);

}  // namespace rotunda
