#pragma once

#include "dsp/reverb_kernels.h"
#include "mix/feed.h"
#include "mix/room/zones.h"

namespace rotunda {

inline constexpr int wall_count = 6;

// All that decides where an emitter's sound goes, but for the emitter itself.
struct RoomShape {
  Vector least;  // two opposite corners
  Vector most;
  float reflected = 0;  // the gain of a bounce, with the early level
  double radius = 1;    // R
  double rate = 1;
  const RoomZones* zones = nullptr;

  bool operator==(const RoomShape&) const = default;
};

// Where an emitter's sound goes from one position: off each wall to some speakers, and into the
// zones' reverberators.
class RoomPaths {
 public:
  // Audio thread.
  void trace(const Feed& feed, Vector position, const RoomShape& shape);

  // Frames after the direct sound; a step at the least.
  int delay(int wall) const { return delays_[wall]; }
  std::span<const ChannelGain> speakers(int wall) const { return run(wall + 1); }
  std::span<const ChannelGain> zones() const { return run(0); }

 private:
  std::span<const ChannelGain> run(int index) const {
    return {gains_.data() + edges_[index], gains_.data() + edges_[index + 1]};
  }
  void trace_zones(const Feed& feed, Vector position, const RoomShape& shape);
  void trace_walls(const Feed& feed, Vector position, const RoomShape& shape);

  std::array<int, wall_count> delays_ = {};
  std::array<PanHint, wall_count + 1> hints_ = {};
  std::array<int, wall_count + 2> edges_ = {};
  std::array<ChannelGain, zone_count + wall_count * most_speakers> gains_ = {};
};

}  // namespace rotunda
