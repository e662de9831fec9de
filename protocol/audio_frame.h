#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace rotunda {

// A binary frame of the headphone mix, as docs/protocol.md describes it. `samples` are left and
// right in turn, and `position` counts the frames before them.
std::string encode_audio_frame(int rate, std::uint32_t position, std::span<const float> samples);

}  // namespace rotunda
