#pragma once

#include <filesystem>

#include "dsp/partitioned_response.h"

namespace rotunda {

// A measured room, made ready to play: what is heard from each zone's direction, without the direct
// sound, levelled, and unlike what any other zone has.
struct RoomResponse {
  // Slow. Throws a Refusal. `fuma` is for B-format that is not AmbiX.
  RoomResponse(const std::filesystem::path& file, bool fuma, double rate);

  std::vector<PartitionedResponse> zones;
  double decay = 0;  // T60 at 1 kHz, in seconds
};

}  // namespace rotunda
