#pragma once

#include <cstddef>

namespace rotunda {

inline constexpr int show_format_version = 1;

inline constexpr int most_sources = 256;
inline constexpr int most_speakers = 256;
inline constexpr int most_inputs = 256;          // JACK input ports
inline constexpr int most_source_channels = 64;  // seventh-order Ambisonics
inline constexpr int most_nodes = 64;            // in one source
inline constexpr int most_nesting = 32;
inline constexpr std::size_t most_file_bytes = std::size_t{16} << 20;  // a show or a layout
inline constexpr std::size_t most_message_bytes = std::size_t{1} << 20;

}  // namespace rotunda
