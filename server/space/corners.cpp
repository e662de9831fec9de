#include "space/corners.h"

#include <algorithm>
#include <map>

#include "space/clusters.h"

namespace rotunda {
namespace {

// Projects the directions onto a plane through the origin if all are within `tolerance` degrees.
bool flatten_onto(std::vector<Vector>& directions, Vector normal, double tolerance) {
  const double highest = std::sin(radians(tolerance));
  for (const Vector& direction : directions) {
    if (std::abs(dot(direction, normal)) > highest) return false;
  }
  for (Vector& direction : directions)
    direction = unit(direction - normal * dot(direction, normal));
  return true;
}

// The small errors in a measured ring or line would make slivers of triangles, in which a source
// skips speakers. So a rig that is nearly level, or very nearly in another plane, is made flat.
void flatten(std::vector<Vector>& directions) {
  if (flatten_onto(directions, {0, 0, 1}, 5.1)) return;
  Vector largest;
  for (const Vector& a : directions) {
    for (const Vector& b : directions) {
      if (const Vector area = cross(a, b); dot(area, area) > dot(largest, largest)) largest = area;
    }
  }
  if (length(largest) < 0.1) return;  // one line through the listener, so in no certain plane
  Vector normal;
  for (const Vector& a : directions) {
    for (const Vector& b : directions) normal = normal + cross(a, b) * dot(cross(a, b), largest);
  }
  flatten_onto(directions, unit(normal), 0.95);
}

}  // namespace

std::vector<Corner> real_corners(std::span<const Speaker> speakers) {
  std::vector<int> placed;
  std::vector<Vector> directions;
  for (int index = 0; index < std::ssize(speakers); ++index) {
    const Vector direction = direction_of(speakers[index]);
    if (direction == Vector{}) continue;
    placed.push_back(index);
    directions.push_back(direction);
  }
  flatten(directions);

  std::vector<Corner> corners;
  for (const Cluster& cluster : cluster_directions(directions, 0.95)) {
    Corner corner{.direction = mean_direction(directions, cluster), .distance = HUGE_VAL};
    for (const int member : cluster) {
      corner.distance = std::min(corner.distance, length(speakers[placed[member]].position));
      corner.feeds.push_back({placed[member], 1 / std::sqrt(cluster.size())});
    }
    corners.push_back(std::move(corner));
  }
  return corners;
}

void feed_from(Corner& corner, std::span<const Corner* const> sources, double gain) {
  std::map<int, double> gains;
  for (const Corner* source : sources) {
    corner.distance += source->distance / static_cast<double>(sources.size());
    for (const Corner::Feed& feed : source->feeds) gains[feed.speaker] += feed.gain * gain;
  }
  for (const auto& [speaker, sum] : gains) corner.feeds.push_back({speaker, sum});
}

}  // namespace rotunda
