#include "space/hull.h"

#include <libqhull_r/libqhull_r.h>

#include <cstdio>
#include <memory>
#include <string>

#include "protocol/refusal.h"

namespace rotunda {
namespace {

Facet read_facet(qhT* qhull, const facetT& found, std::span<const Vector> points) {
  Facet facet{.normal = {found.normal[0], found.normal[1], found.normal[2]},
              .offset = -found.offset};
  for (int corner = 0; corner < 3; ++corner) {
    const auto* vertex = static_cast<const vertexT*>(SETelem_(found.vertices, corner));
    facet.corners[corner] = qh_pointid(qhull, vertex->point);
  }
  auto& [a, b, c] = facet.corners;
  if (dot(cross(points[b] - points[a], points[c] - points[a]), facet.normal) < 0) std::swap(b, c);
  return facet;
}

// Empty when Qhull gives up.
std::vector<Facet> run_qhull(std::span<const Vector> points, std::string command) {
  std::vector<double> coordinates;
  for (const Vector& point : points) {
    coordinates.insert(coordinates.end(), {point.x, point.y, point.z});
  }
  // Without a stream of its own, Qhull writes pages of advice to the terminal.
  const std::unique_ptr<FILE, int (*)(FILE*)> advice(std::fopen("/dev/null", "we"), std::fclose);
  const auto qhull = std::make_unique<qhT>();
  qh_zero(qhull.get(), advice.get());
  std::vector<Facet> facets;
  if (qh_new_qhull(qhull.get(), 3, static_cast<int>(points.size()), coordinates.data(), False,
                   command.data(), nullptr, advice.get()) == 0) {
    for (const facetT* facet = qhull->facet_list; facet->next; facet = facet->next) {
      facets.push_back(read_facet(qhull.get(), *facet, points));
    }
  }
  qh_freeqhull(qhull.get(), False);
  int blocks_left = 0;
  int bytes_left = 0;
  qh_memfreeshort(qhull.get(), &blocks_left, &bytes_left);
  return facets;
}

}  // namespace

std::vector<Facet> convex_hull(std::span<const Vector> points) {
  std::vector<Facet> facets = run_qhull(points, "qhull Qt Pp");
  if (facets.empty()) facets = run_qhull(points, "qhull QJ Pp");  // shakes the points a little
  if (facets.empty()) throw Refusal("/speaker", "these positions cannot be joined into triangles");
  return facets;
}

}  // namespace rotunda
