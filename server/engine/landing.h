#pragma once

#include <cstdint>

namespace rotunda {

// When edits reached the sound. Those that waited together land together.
struct Landing {
  std::uint64_t edits = 0;  // all up to this count of Engine::edits
  std::int64_t frame = 0;
};

}  // namespace rotunda
