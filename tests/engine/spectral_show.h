#pragma once

#include <fmt/core.h>

#include "tests/measure/player.h"

namespace rotunda {

// One spectral source on in_1, with in_2 and in_3 as its modulators.
inline std::string spectral_show(std::string_view layout, std::string_view scatter_values,
                                 std::string_view source_values = R"("spread": 0)") {
  return fmt::format(R"({{"layout": "{}", "source": {{"1": {{{}, "input": {{"channels": [1, 2, 3]}},
      "template": "spectral", "node": {{"out": {{"in": ["input.1", "input.2", "input.3"], {}}}}}}}}}}})",
                     layout, source_values, scatter_values);
}

}  // namespace rotunda
