#pragma once

#include <cstdint>

namespace rotunda {

// SplitMix64. The standard distributions differ between libraries, and a seed must not.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  double between(double least, double most) {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return least + (most - least) * static_cast<double>((bits ^ (bits >> 31)) >> 11) * 0x1p-53;
  }
  int below(int count) { return static_cast<int>(between(0, count)); }

 private:
  std::uint64_t state_;
};

}  // namespace rotunda
