#pragma once

#include <bitset>
#include <limits>

#include "protocol/limits.h"

namespace rotunda {

using SourceSet = std::bitset<most_sources + 1>;  // by number

// How far a performer may go. It does not bind the engineer.
struct Allowance {
  SourceSet sources = SourceSet().set();
  double loudest = std::numeric_limits<double>::infinity();  // dB

  bool operator==(const Allowance&) const = default;
};

}  // namespace rotunda
