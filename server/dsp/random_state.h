#pragma once

#include <cstdint>
#include <random>

#include "dsp/state_list.h"

namespace rotunda {

// The engine shows its state only to a stream, which allocates. So this keeps its next number, and
// steps back from that.
inline void keep_random(StateList& state, std::minstd_rand& random) {
  constexpr std::uint64_t step_back = 1899818559;
  static_assert(step_back * std::minstd_rand::multiplier % std::minstd_rand::modulus == 1);
  auto next = static_cast<std::uint32_t>(std::minstd_rand(random)());
  if (state.keep("random", next)) random.seed(next * step_back % std::minstd_rand::modulus);
}

}  // namespace rotunda
