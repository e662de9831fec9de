#include "mix/room/paths.h"

namespace rotunda {
namespace {

constexpr std::array room_axes{&Vector::x, &Vector::y, &Vector::z};

// A source beyond the walls reflects as from where its sound comes in.
Vector within_walls(Vector position, const RoomShape& shape) {
  double share = 1;
  for (const auto axis : room_axes) {
    const double wall = position.*axis > 0 ? shape.most.*axis : shape.least.*axis;
    if (position.*axis != 0) share = std::min(share, wall / position.*axis);
  }
  return position * share;
}

// Beyond every speaker, and no higher or lower than the rig goes: on a flat ring, the floor's
// reflection keeps its azimuth and does not spread over all speakers.
Vector reflection_place(Vector direction, const RoomZones& zones) {
  const double level = std::sqrt(direction.x * direction.x + direction.y * direction.y);
  if (level > 1e-3) {
    const double z = std::clamp(direction.z, zones.lowest, zones.highest);
    const double stretch = std::sqrt(std::max(0.0, 1 - z * z)) / level;
    direction = {direction.x * stretch, direction.y * stretch, z};
  }
  return direction * (2 * farthest_metres);
}

}  // namespace

void RoomPaths::trace(const Feed& feed, Vector position, const RoomShape& shape) {
  edges_ = {};
  if (shape.zones->rig->mains.empty()) return;
  trace_zones(feed, position, shape);
  trace_walls(feed, position, shape);
}

// Chowning's law. The shares are of power, so that their sum falls as 1 / D wherever it goes.
void RoomPaths::trace_zones(const Feed& feed, Vector position, const RoomShape& shape) {
  const RoomZones& zones = *shape.zones;
  const double ratio = distance_ratio(position, feed.plateau.radius(shape.radius));
  std::array<double, zone_count> local = {};
  if (ratio > 1) {
    Gains gains;
    zones.rig->panner(feed.panner).pan({position, feed.placement.spread}, hints_[0], gains);
    for (const auto& [channel, gain] : gains) local[zones.zone_of[channel]] += gain * gain;
  }
  const auto speakers = static_cast<double>(zones.rig->mains.size());
  int count = 0;
  for (int zone = 0; zone < zone_count; ++zone) {
    if (zones.sizes[zone] == 0) continue;
    // Every speaker plays its zone at the same level, so a small zone needs more.
    const double share = 1 / ratio + (1 - 1 / ratio) * local[zone] * speakers / zones.sizes[zone];
    gains_[count++] = {zone, static_cast<float>(std::sqrt(share / ratio))};
  }
  edges_[1] = count;
}

void RoomPaths::trace_walls(const Feed& feed, Vector position, const RoomShape& shape) {
  const Vector source = within_walls(position, shape);
  const double distance = length(source);
  const double ratio = distance_ratio(position, feed.plateau.radius(shape.radius));
  const double direct = distance_loss(ratio, feed.rolloff);
  const Panner& panner = shape.zones->rig->panner(PannerKind::vbap);
  int count = edges_[1];
  for (int wall = 0; wall < wall_count; ++wall) {
    const auto axis = room_axes[wall / 2];
    Vector image = source;
    image.*axis = 2 * (wall % 2 == 0 ? shape.least : shape.most).*axis - source.*axis;
    const double path = length(image);
    const double frames = (path - distance) / speed_of_sound * shape.rate;
    delays_[wall] = std::max(step_frames, static_cast<int>(std::lround(frames)));
    // At the wall itself the reflection would only comb the direct sound, so it fades out there.
    const double gain = shape.reflected * direct * std::min(1.0, frames / step_frames) *
                        std::max(distance, shape.radius) / std::max(path, shape.radius);
    if (gain > 1e-6) {
      Gains gains;
      panner.pan({reflection_place(image * (1 / path), *shape.zones)}, hints_[wall + 1], gains);
      for (const auto& entry : gains) {
        gains_[count++] = {entry.channel, static_cast<float>(gain * entry.gain)};
      }
    }
    edges_[wall + 2] = count;
  }
}

}  // namespace rotunda
