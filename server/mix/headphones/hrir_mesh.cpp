#include "mix/headphones/hrir_mesh.h"

#include <algorithm>
#include <map>

#include "space/hull.h"

namespace rotunda {
namespace {

constexpr double closest_measured_degrees = 0.9;
constexpr double narrowest_gap_degrees = 12;
constexpr double widest_gap_degrees = 45;
constexpr int filling_directions = 300;  // over the whole sphere, about 12 degrees apart

// The straight distance to the nearest of `others` that is not `direction` itself.
double nearest_chord(const Vector& direction, std::span<const Vector> others) {
  double most = -1;
  for (const Vector& other : others) {
    if (&other != &direction) most = std::max(most, dot(direction, other));
  }
  return std::sqrt(std::max(0.0, 2 - 2 * most));
}

// Weights fall with distance: beside a gap's edge they follow it, and in the middle they
// come from all round.
FilledDirection fill_from_nearest(Vector direction, std::span<const Vector> measured,
                                  double chord) {
  FilledDirection filled{direction, {}};
  float total = 0;
  for (int index = 0; index < std::ssize(measured); ++index) {
    const double nearness = chord / length(measured[index] - direction);
    if (nearness < 0.5) continue;
    filled.shares.push_back({index, static_cast<float>(std::pow(nearness - 0.45, 2))});
    total += filled.shares.back().weight;
  }
  for (FilledDirection::Share& share : filled.shares) share.weight /= total;
  return filled;
}

}  // namespace

std::vector<HeadMeasurement> one_for_each_direction(std::vector<HeadMeasurement> measurements) {
  const auto distance = [](const HeadMeasurement& each) { return length(each.position); };
  std::erase_if(measurements, [&](const HeadMeasurement& each) { return distance(each) < 1e-3; });
  if (measurements.empty()) return {};
  std::ranges::stable_sort(measurements, {}, distance);
  const double usual = distance(measurements[measurements.size() / 2]);
  std::ranges::stable_sort(measurements, {}, [&](const HeadMeasurement& each) {
    return std::abs(distance(each) - usual);
  });

  std::vector<HeadMeasurement> kept;
  std::vector<Vector> directions;
  for (HeadMeasurement& measurement : measurements) {
    const Vector direction = unit(measurement.position);
    if (nearest_chord(direction, directions) < radians(closest_measured_degrees)) continue;
    directions.push_back(direction);
    kept.push_back(std::move(measurement));
  }
  return kept;
}

std::vector<FilledDirection> fill_gaps(std::span<const Vector> measured) {
  // A sparse set is not full of gaps.
  double spacing = 0;
  for (const Vector& direction : measured) spacing += nearest_chord(direction, measured);
  const double gap = std::clamp(spacing / measured.size(), radians(narrowest_gap_degrees),
                                radians(widest_gap_degrees));

  std::vector<FilledDirection> filled;
  const double golden_angle = 180 * (3 - std::sqrt(5.0));
  for (int index = 0; index < filling_directions; ++index) {
    const double height = (2 * index + 1.0) / filling_directions - 1;
    const Vector direction = to_vector({index * golden_angle, degrees(std::asin(height)), 1});
    const double chord = nearest_chord(direction, measured);
    if (chord > gap) filled.push_back(fill_from_nearest(direction, measured, chord));
  }
  return filled;
}

Triangulation join_directions(std::span<const Vector> directions) {
  Triangulation mesh;
  std::map<std::pair<int, int>, int> triangle_by_edge;
  for (const Facet& facet : convex_hull(directions)) {
    const auto [a, b, c] = facet.corners;
    const Vector across_a = cross(directions[b], directions[c]);
    const double scale = 1 / dot(directions[a], across_a);
    const auto index = static_cast<int>(mesh.triangles.size());
    triangle_by_edge[{a, b}] = triangle_by_edge[{b, c}] = triangle_by_edge[{c, a}] = index;
    mesh.triangles.push_back({{across_a * scale, cross(directions[c], directions[a]) * scale,
                               cross(directions[a], directions[b]) * scale},
                              facet.corners,
                              {}});
  }
  // A neighbour has the same edge the other way round.
  for (Triangle& triangle : mesh.triangles) {
    const auto [a, b, c] = triangle.corners;
    triangle.neighbours = {triangle_by_edge[{c, b}], triangle_by_edge[{a, c}],
                           triangle_by_edge[{b, a}]};
  }
  return mesh;
}

}  // namespace rotunda
