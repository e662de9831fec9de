#pragma once

#include <array>
#include <span>
#include <vector>

#include "space/panner.h"

namespace rotunda {

// A direction that sound can be sent in, and the speakers that then play it.
struct Corner {
  enum class Kind {
    real,    // one speaker, or several in the same direction
    hole,    // imaginary, where the rig has none; passes its signal to those around it
    centre,  // imaginary, amid a face of four or more corners that no diagonal splits fairly
  };
  struct Feed {
    int speaker;  // an index into the rig
    double gain;
  };

  Kind kind = Kind::real;
  Vector direction;
  double distance = 0;  // of the rig's edge, in metres
  std::vector<Feed> feeds = {};
};

struct Triangle {
  std::array<Vector, 3> inverse;  // a point's weight on a corner is its dot product with these
  std::array<int, 3> corners;
  std::array<int, 3> neighbours;  // the triangle across from each corner
};

// Triangles that cover every direction once. Speakers at the origin have no direction and are
// left out; with no others, it is empty. A symmetric rig has a symmetric triangulation.
struct Triangulation {
  std::vector<Corner> corners;
  std::vector<Triangle> triangles;
};

Triangulation triangulate(std::span<const Speaker> speakers);

// The unit vector towards a speaker, or zero for one within a centimetre of the origin.
inline Vector direction_of(const Speaker& speaker) {
  return length(speaker.position) > 0.01 ? unit(speaker.position) : Vector{};
}

using CornerWeights = std::array<double, 3>;

inline CornerWeights weights_in(const Triangle& triangle, Vector point) {
  const auto& [a, b, c] = triangle.inverse;
  return {dot(a, point), dot(b, point), dot(c, point)};
}

// What `locate` falls back on: the best of all triangles.
PanHint search_triangles(const Triangulation& mesh, Vector point);

// Walks from triangle `hint` to the one in the direction of `point`, and leaves `hint` there. The
// corners' directions times the weights sum to `point`; on an edge, rounding may leave a weight
// just below zero. Safe on the audio thread. `mesh` must not be empty.
inline CornerWeights locate(const Triangulation& mesh, Vector point, PanHint& hint) {
  const std::size_t count = mesh.triangles.size();
  if (hint >= count) hint = 0;
  for (std::size_t step = 0; step < count; ++step) {
    const Triangle& triangle = mesh.triangles[hint];
    const auto [a, b, c] = weights_in(triangle, point);
    const double least = std::min(std::min(a, b), c);
    if (least >= -1e-10 * (a + b + c)) return {a, b, c};
    hint = triangle.neighbours[least == a ? 0 : least == b ? 1 : 2];
  }
  hint = search_triangles(mesh, point);
  return weights_in(mesh.triangles[hint], point);
}

}  // namespace rotunda
