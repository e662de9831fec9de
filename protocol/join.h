#pragma once

#include <algorithm>
#include <array>

#include "protocol/parameter.h"

namespace rotunda {

// One table made of several, for parameters that different objects share.
template <std::size_t... sizes>
constexpr auto join(const std::array<Parameter, sizes>&... tables) {
  std::array<Parameter, (sizes + ...)> joined;
  auto next = joined.begin();
  ((next = std::copy(tables.begin(), tables.end(), next)), ...);
  return joined;
}

}  // namespace rotunda
