#pragma once

#include <chrono>
#include <cstdint>

namespace rotunda {

// Seconds since 1900, with 32 bits after the point.
using OscTimeTag = std::uint64_t;

// The standard's "immediately" is 1; some programs send 0.
constexpr bool is_immediate(OscTimeTag tag) { return tag <= 1; }

inline OscTimeTag to_time_tag(std::chrono::system_clock::time_point time) {
  constexpr std::uint64_t seconds_from_1900_to_1970 = 2'208'988'800;
  constexpr std::uint64_t billion = 1'000'000'000;
  const std::uint64_t nanoseconds = std::chrono::nanoseconds(time.time_since_epoch()).count();
  return (nanoseconds / billion + seconds_from_1900_to_1970) << 32 |
         (nanoseconds % billion << 32) / billion;
}

// Negative for the past. It is right across 2036, when tags start again from 0.
constexpr double seconds_ahead(OscTimeTag tag, OscTimeTag now) {
  return static_cast<double>(static_cast<std::int64_t>(tag - now)) / 0x1p32;
}

// A bundle with a time further ahead than this, in seconds, is taken to come from a wrong clock.
inline constexpr double furthest_time_tag = 60;

}  // namespace rotunda
