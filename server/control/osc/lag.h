#pragma once

#include <array>
#include <cstdint>

#include "protocol/value.h"

namespace rotunda {

// Counts delays in bins 1% wide, from 0.1 ms to some 2 s.
class LagHistogram {
 public:
  void add(double milliseconds);

  // {"count", "median", "p99", "worst"}, in ms. A percentile is its bin's upper edge, so it is
  // never too low. Null when nothing has been counted.
  Value report() const;

 private:
  double percentile(double share) const;

  std::array<std::uint32_t, 1000> bins_{};
  std::uint64_t count_ = 0;
  double worst_ = 0;
};

}  // namespace rotunda
