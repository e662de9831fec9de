#include "space/holes.h"

#include <algorithm>

#include "space/clusters.h"
#include "space/hull.h"

namespace rotunda {
namespace {

// Beyond each facet lies an empty cap of the sphere, and the facet's offset is the cosine of the
// cap's radius. This is just under 80 degrees; the 140-degree gap behind 5.1 is left to VBAP.
constexpr double hole_offset = 0.175;

// The normal of a plane through all the points, or nothing (zero) when they span a volume.
Vector common_plane(std::span<const Vector> points) {
  const Vector first = points[0];
  if (points.size() == 2) {
    const Vector normal = cross(first, points[1]);
    if (length(normal) > 1e-6) return unit(normal);
    const Vector axis = std::abs(first.z) < 0.9 ? Vector{0, 0, 1} : Vector{0, 1, 0};
    return unit(axis - first * dot(axis, first));
  }
  const Vector farthest =
      std::ranges::max(points, {}, [&](Vector point) { return length(point - first); });
  const auto area = [&](Vector point) { return cross(farthest - first, point - first); };
  const Vector normal =
      unit(area(std::ranges::max(points, {}, [&](Vector point) { return length(area(point)); })));
  const auto is_off_plane = [&](Vector point) {
    return std::abs(dot(point - first, normal)) > 1e-7;
  };
  return std::ranges::any_of(points, is_off_plane) ? Vector{} : normal;
}

// The hull's facets; points too few or too flat to have a hull give the two sides of their plane.
std::vector<Facet> empty_caps(std::span<const Vector> points) {
  if (points.size() == 1) return {{.normal = points[0] * -1, .offset = -1}};
  const Vector normal = common_plane(points);
  if (normal == Vector{}) return convex_hull(points);
  const double offset = dot(normal, points[0]);
  return {{.normal = normal, .offset = offset}, {.normal = normal * -1, .offset = -offset}};
}

}  // namespace

std::vector<Vector> find_holes(std::span<const Vector> directions) {
  std::vector<Vector> points(directions.begin(), directions.end());
  while (true) {
    const std::vector<Facet> caps = empty_caps(points);
    const double widest = std::ranges::min(caps, {}, &Facet::offset).offset;
    if (widest >= hole_offset) break;
    // Caps of about the same size are filled together, which keeps a symmetric rig symmetric.
    std::vector<Vector> centres;
    for (const Facet& cap : caps) {
      if (cap.offset < widest + 0.01) centres.push_back(cap.normal);
    }
    for (const Cluster& cluster : cluster_directions(centres, 44)) {
      points.push_back(mean_direction(centres, cluster));
    }
  }
  return {points.begin() + std::ssize(directions), points.end()};
}

}  // namespace rotunda
