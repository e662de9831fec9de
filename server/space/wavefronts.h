#pragma once

#include "space/wave_array.h"

namespace rotunda {

// The 2.5D driving functions of wave field synthesis, as the listener at the origin hears them.
struct Wavefront {
  // For each speaker of the array: its amplitude there, and how many metres of travel its sound
  // arrives after the virtual source's own. That is negative for a focused source.
  std::array<float, most_speakers> amplitudes;
  std::array<float, most_speakers> lags;
  // The squared amplitudes' sum. It is near 1 where the array is wide enough for the source.
  float power;
};

// Within this part of the way from the centre to the array, a source has ever less direction.
inline constexpr double wave_centre = 0.2;

// No speaker that sounds leads a focused source by more than this part of the array's reach.
inline constexpr double longest_wave_lead = 0.42;

// `source` is at ear height, and `edge` is the array's distance in its direction.
void write_point_wave(const WaveArray& array, Vector source, Wavefront& wave);
void write_focused_wave(const WaveArray& array, Vector source, double edge, Wavefront& wave);
void write_plane_wave(const WaveArray& array, Vector source, double edge, Wavefront& wave);

// A smooth window over the few speakers round a source, with no lags. A moving source passes the
// speakers of a dense array so often that panning between pairs would buzz. The power is above 1 on
// such an array, and 0 away from it, or if the array is sparse.
void write_patch(const WaveArray& array, Vector source, Wavefront& wave);

}  // namespace rotunda
