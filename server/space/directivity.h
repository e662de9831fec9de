#pragma once

// What a source that faces somewhere sends to each listening point, after Tom (2019). These are
// the formulas of docs/directivity.md. Nothing here allocates, so any thread may call it.

#include <array>
#include <span>

#include "space/panner.h"

namespace rotunda {

enum class DirectivityKind { eta, line, palette };
enum class LobeShape { omni, cardioid, dipole, beam };

struct PaletteEntry {
  LobeShape shape = LobeShape::omni;
  double hertz = 1000;

  bool operator==(const PaletteEntry&) const = default;
};

inline constexpr double eta_top_hertz = 22050;  // the lobes narrow no further above this
inline constexpr int most_line_elements = 16;
// With `normalise` no response is lower, so that a null on every speaker still leaves a balance.
inline constexpr double lowest_normalised_response = 1e-3;

// The defaults are the `radiate` node's.
struct Radiator {
  Vector position;
  double azimuth = 0;  // degrees, of its axis: 0 points to the front and 90 to the left
  double elevation = 0;
  DirectivityKind kind = DirectivityKind::eta;
  double eta = 3;
  double rear = 0;  // dB lost straight behind
  int elements = 4;
  double spacing = 0.1;  // metres
  std::array<PaletteEntry, 4> palette = {{{LobeShape::omni, 200},
                                          {LobeShape::cardioid, 1000},
                                          {LobeShape::cardioid, 4000},
                                          {LobeShape::beam, 10000}}};
  double near = 1;        // metres within which nothing is lost
  double rolloff = 1;     // the source's
  double even_below = 0;  // Hz
  bool normalise = false;
  double weight = 1;  // 1 is all directivity, and 0 all panning

  bool operator==(const Radiator&) const = default;
};

// L: the 1/r loss to a point, at most 1. For a line, the mean of its elements'.
double distance_gain(const Radiator& radiator, Vector point);
// R: the response towards a point, from 0 to 1, with the rear attenuation and without the loss.
double directivity_response(const Radiator& radiator, Vector point, double hertz);
// R at 0 Hz and every `step_hertz` above it, many times quicker than one by one.
void directivity_sweep(const Radiator& radiator, Vector point, double step_hertz,
                       std::span<float> responses);

// What one listening point hears.
inline double radiated_gain(const Radiator& radiator, Vector point, double hertz) {
  return distance_gain(radiator, point) * directivity_response(radiator, point, hertz);
}

// s: what every speaker's L is multiplied by. It keeps their summed power at or under 1.
double rig_scale(const Radiator& radiator, std::span<const Speaker> speakers);
// t: 0 where `even_below` gives every speaker the same, and 1 from an octave above.
double uneven_share(const Radiator& radiator, double hertz);

// Everything together: the node's gain on each of `speakers`, in their order, for a source within
// the rig's radius. `panned` holds the pan curve's gains likewise; it may be empty at weight 1.
void radiated_gains(const Radiator& radiator, std::span<const Speaker> speakers, double hertz,
                    std::span<const double> panned, std::span<double> gains);

}  // namespace rotunda
