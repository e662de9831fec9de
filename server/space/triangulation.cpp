#include "space/triangulation.h"

#include <algorithm>
#include <map>
#include <set>

#include "space/clusters.h"
#include "space/corners.h"
#include "space/holes.h"
#include "space/hull.h"

namespace rotunda {
namespace {

using Edge = std::pair<int, int>;  // from and to, anticlockwise round its face

Edge edge_across(const std::array<int, 3>& corners, int corner) {
  return {corners[(corner + 1) % 3], corners[(corner + 2) % 3]};
}

void add_triangle(Triangulation& mesh, std::array<int, 3> corners) {
  const auto at = [&](int corner) { return mesh.corners[corners[corner]].direction; };
  const double scale = 1 / dot(at(0), cross(at(1), at(2)));
  mesh.triangles.push_back(
      {{cross(at(1), at(2)) * scale, cross(at(2), at(0)) * scale, cross(at(0), at(1)) * scale},
       corners,
       {}});
}

// Replaces the facets of one flat face with a fan round a new corner at its centre, and returns
// the corners round it. Returns none, and changes nothing, if they do not make such a face.
Cluster add_fan(Triangulation& mesh, std::span<const Facet> facets, const Cluster& face) {
  if (face.size() == 1) return {};
  std::set<Edge> outline;
  for (const int facet : face) {
    for (int corner = 0; corner < 3; ++corner) {
      const auto [from, to] = edge_across(facets[facet].corners, corner);
      if (outline.erase({to, from}) == 0) outline.insert({from, to});
    }
  }
  if (outline.size() != face.size() + 2) return {};
  Cluster rim;
  Vector sum;
  for (const auto& [from, to] : outline) {
    rim.push_back(from);
    sum = sum + mesh.corners[from].direction;
  }
  for (const auto& [from, to] : outline) {
    if (dot(sum, cross(mesh.corners[from].direction, mesh.corners[to].direction)) < 1e-9) return {};
  }
  const int centre = static_cast<int>(mesh.corners.size());
  mesh.corners.push_back({.kind = Corner::Kind::centre, .direction = unit(sum)});
  for (const auto& [from, to] : outline) add_triangle(mesh, {from, to, centre});
  return rim;
}

void link_neighbours(std::vector<Triangle>& triangles) {
  std::map<Edge, int> owners;
  for (int index = 0; index < std::ssize(triangles); ++index) {
    for (int corner = 0; corner < 3; ++corner) {
      owners[edge_across(triangles[index].corners, corner)] = index;
    }
  }
  for (Triangle& triangle : triangles) {
    for (int corner = 0; corner < 3; ++corner) {
      const auto [from, to] = edge_across(triangle.corners, corner);
      triangle.neighbours[corner] = owners[{to, from}];
    }
  }
}

// A hole feeds the real corners next to it at equal power, or all of them if none is.
void feed_hole(Triangulation& mesh, int hole) {
  std::vector<const Corner*> sources;
  const auto add_if_real = [&](const Corner& corner) {
    if (corner.kind == Corner::Kind::real) sources.push_back(&corner);
  };
  for (const Triangle& triangle : mesh.triangles) {
    for (int corner = 0; corner < 3; ++corner) {
      const auto [from, to] = edge_across(triangle.corners, corner);
      if (from == hole) add_if_real(mesh.corners[to]);
    }
  }
  if (sources.empty()) std::ranges::for_each(mesh.corners, add_if_real);
  feed_from(mesh.corners[hole], sources, 1 / std::sqrt(sources.size()));
}

// A centre feeds its rim with gains whose vector sum is the centre, so directions stay exact.
void feed_centre(Triangulation& mesh, int centre, const Cluster& rim) {
  std::vector<const Corner*> sources;
  Vector sum;
  for (const int corner : rim) {
    sources.push_back(&mesh.corners[corner]);
    sum = sum + mesh.corners[corner].direction;
  }
  feed_from(mesh.corners[centre], sources, 1 / length(sum));
}

}  // namespace

Triangulation triangulate(std::span<const Speaker> speakers) {
  Triangulation mesh{real_corners(speakers), {}};
  if (mesh.corners.empty()) return mesh;
  std::vector<Vector> points(mesh.corners.size());
  std::ranges::transform(mesh.corners, points.begin(), &Corner::direction);
  const int first_hole = static_cast<int>(points.size());
  for (const Vector& hole : find_holes(points)) {
    mesh.corners.push_back({.kind = Corner::Kind::hole, .direction = hole});
    points.push_back(hole);
  }

  const std::vector<Facet> facets = convex_hull(points);
  std::vector<Vector> normals(facets.size());
  std::ranges::transform(facets, normals.begin(), &Facet::normal);
  std::vector<Cluster> rims;
  for (const Cluster& face : cluster_directions(normals, 0.45)) {
    if (Cluster rim = add_fan(mesh, facets, face); !rim.empty()) {
      rims.push_back(std::move(rim));
    } else {
      for (const int facet : face) add_triangle(mesh, facets[facet].corners);
    }
  }
  link_neighbours(mesh.triangles);

  int corner = first_hole;
  while (corner < std::ssize(points)) feed_hole(mesh, corner++);
  for (const Cluster& rim : rims) feed_centre(mesh, corner++, rim);
  return mesh;
}

PanHint search_triangles(const Triangulation& mesh, Vector point) {
  const auto best = std::ranges::max_element(mesh.triangles, {}, [&](const Triangle& triangle) {
    return std::ranges::min(weights_in(triangle, point));
  });
  return static_cast<PanHint>(best - mesh.triangles.begin());
}

}  // namespace rotunda
