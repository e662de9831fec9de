#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "space/panner.h"
#include "space/presets.h"

namespace rotunda {

using Rig = std::vector<Speaker>;
using Levels = std::vector<double>;  // a gain for every channel

inline void add_speaker(Rig& rig, Vector position) {
  rig.push_back({static_cast<int>(rig.size()), position});
}

inline void add_ring(Rig& rig, int count, double first_azimuth, double elevation) {
  for (int index = 0; index < count; ++index) {
    add_speaker(rig, to_vector({first_azimuth + 360.0 * index / count, elevation, 3}));
  }
}

inline Rig flat_rig(std::initializer_list<double> azimuths) {
  Rig rig;
  for (const double azimuth : azimuths) add_speaker(rig, to_vector({azimuth, 0, 3}));
  return rig;
}

// Without its subs, at 3 m.
inline Rig preset_rig(std::string_view name) {
  Rig rig;
  const std::vector<PresetSpeaker> speakers = find_preset(name, 3).value();
  for (const PresetSpeaker& speaker : speakers) {
    if (!speaker.is_sub) add_speaker(rig, to_vector(speaker.position));
  }
  return rig;
}

inline Vector in_millimetres(Vector point) {
  return Vector{std::round(point.x * 1000), std::round(point.y * 1000),
                std::round(point.z * 1000)} *
         0.001;
}

inline Rig in_millimetres(Rig rig) {
  for (Speaker& speaker : rig) speaker.position = in_millimetres(speaker.position);
  return rig;
}

inline Gains gains_at(const Panner& panner, const Placement& placement, PanHint hint = 0) {
  Gains gains;
  panner.pan(placement, hint, gains);
  return gains;
}

// A channel that is listed twice loses one of its gains here, so the power comes out wrong.
inline Levels levels_at(const Panner& panner, const Placement& placement, PanHint hint = 0) {
  Levels levels(most_speakers);
  for (const Gains::Entry& entry : gains_at(panner, placement, hint)) {
    levels.at(entry.channel) = entry.gain;
  }
  return levels;
}

inline double largest_difference(const Levels& a, const Levels& b) {
  double largest = 0;
  for (std::size_t index = 0; index < a.size(); ++index) {
    largest = std::max(largest, std::abs(a[index] - b[index]));
  }
  return largest;
}

// VBAP's promise is that this points at the source.
inline Vector velocity_vector(const Rig& rig, const Gains& gains) {
  Vector sum;
  for (const auto& [channel, gain] : gains) sum = sum + unit(rig[channel].position) * gain;
  return sum;
}

// Gerzon's: it points at the image, and is shorter the wider that is.
inline Vector energy_vector(const Rig& rig, const Levels& levels) {
  Vector sum;
  for (const auto& [channel, position] : rig) {
    sum = sum + unit(position) * (levels[channel] * levels[channel]);
  }
  return sum;
}

}  // namespace rotunda
