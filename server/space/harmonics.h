#pragma once

#include <array>

#include "space/vector.h"

namespace rotunda {

inline constexpr int highest_order = 7;

constexpr int harmonic_count(int order) { return (order + 1) * (order + 1); }

// Ambisonic Channel Number. `degree` runs from -order to order; the negative ones are sines.
constexpr int harmonic_index(int order, int degree) { return order * (order + 1) + degree; }

constexpr int order_of_harmonic(int index) {
  int order = 0;
  while (harmonic_count(order) <= index) ++order;
  return order;
}

// Real spherical harmonics as AmbiX has them: in ACN order, SN3D, with no Condon-Shortley phase.
using Harmonics = std::array<float, harmonic_count(highest_order)>;

// One factor for all the harmonics of each order.
using OrderWeights = std::array<float, highest_order + 1>;

// Writes those up to `order` for a unit vector, and leaves the rest alone.
void write_harmonics(Vector direction, int order, Harmonics& harmonics);

// The same for a source with a width, whose higher orders fade; the first harmonic is always 1.
// `place` is its position over the distance to the rig's edge. At the centre, or with a `spread` of
// 1, only the first is left.
void encode_source(Vector place, double spread, int order, Harmonics& harmonics);

}  // namespace rotunda
