#pragma once

#include <string>
#include <utility>
#include <vector>

namespace rotunda {

// The linear peak level at every outlet in one source's graph, before the source's gain and mute.
struct WireLevels {
  int source = 0;
  std::vector<std::pair<std::string, std::vector<float>>> nodes = {};  // the input's name is empty
};

}  // namespace rotunda
