#include "space/spline.h"

#include <algorithm>

namespace rotunda {
namespace {

constexpr double least_knot_gap = 1e-9;

// Time is the distance along the straight lines between the points.
std::vector<Knot> knots_by_chord(std::span<const Vector> points, bool closed) {
  std::vector<Knot> knots{{0, points.front()}};
  for (std::size_t index = 1; index < points.size() + (closed ? 1 : 0); ++index) {
    const Vector point = points[index % points.size()];
    const double chord = length(point - knots.back().point);
    if (chord > least_knot_gap) knots.push_back({knots.back().time + chord, point});
  }
  return knots;
}

std::vector<Knot> knots_by_time(std::span<const Vector> points, std::span<const double> times,
                                bool closed) {
  std::vector<Knot> knots{{0, points.front()}};
  double distance = 0;
  for (std::size_t index = 1; index < times.size(); ++index) {
    const Knot knot{times[index] - times.front(), points[index % points.size()]};
    if (knot.time - knots.back().time < least_knot_gap) continue;
    distance += length(knot.point - knots.back().point);
    knots.push_back(knot);
  }
  const Knot last = knots.back();
  const double gap = length(points.front() - last.point);
  if (closed && gap > least_knot_gap) {  // goes home at its mean speed
    knots.push_back({last.time * (1 + gap / distance), points.front()});
  }
  return knots;
}

// That of a parabola through three knots, but slow enough not to overshoot where a finger paused.
Vector velocity_through(const Knot& before, const Knot& knot, const Knot& after) {
  const double early = knot.time - before.time;
  const double late = after.time - knot.time;
  const Vector in = (knot.point - before.point) * (1 / early);
  const Vector out = (after.point - knot.point) * (1 / late);
  const Vector velocity = (in * late + out * early) * (1 / (early + late));
  const double most = 2 * std::min(length(in), length(out));
  return length(velocity) > most ? velocity * (most / length(velocity)) : velocity;
}

// The ends of an open path are left at rest.
void set_velocities(std::vector<Knot>& knots, bool closed) {
  for (std::size_t index = 1; index + 1 < knots.size(); ++index) {
    knots[index].velocity = velocity_through(knots[index - 1], knots[index], knots[index + 1]);
  }
  if (!closed) return;
  Knot before = knots[knots.size() - 2];
  before.time -= knots.back().time;
  knots.front().velocity = knots.back().velocity = velocity_through(before, knots[0], knots[1]);
}

Vector heading_of(Vector velocity) {
  return length(velocity) > least_knot_gap ? unit(velocity) : Vector{};
}

// The same curve in shorter pieces, with time as the distance along it.
std::vector<Knot> at_even_speed(const std::vector<Knot>& knots) {
  const int pieces = std::clamp(512 / static_cast<int>(knots.size()), 2, 32);
  std::vector<Knot> even{{0, knots[0].point, heading_of(knots[0].velocity)}};
  for (std::size_t index = 1; index < knots.size(); ++index) {
    const Knot& from = knots[index - 1];
    const Knot& to = knots[index];
    const auto speed = [&](double time) { return length(velocity_between(from, to, time)); };
    const double span = (to.time - from.time) / pieces;
    for (int piece = 1; piece <= pieces; ++piece) {
      const double end = from.time + span * piece;
      const double simpson = (speed(end - span) + 4 * speed(end - span / 2) + speed(end)) / 6;
      even.push_back({even.back().time + simpson * span, point_between(from, to, end),
                      heading_of(velocity_between(from, to, end))});
    }
  }
  return even;
}

}  // namespace

Spline::Spline(std::span<const Vector> points, std::span<const double> times, bool closed)
    : knots_(1), closed_(closed) {
  if (points.empty()) return;
  knots_ = times.empty() ? knots_by_chord(points, closed) : knots_by_time(points, times, closed);
  if (knots_.size() < 2) return;
  set_velocities(knots_, closed);
  if (times.empty()) knots_ = at_even_speed(knots_);
}

Vector Spline::at(double turns) const {
  if (knots_.size() < 2) return knots_[0].point;
  const double phase = turns - std::floor(turns);
  const double time = knots_.back().time * (closed_ ? phase : 1 - std::abs(1 - 2 * phase));
  const auto to =
      std::ranges::upper_bound(knots_.begin() + 1, knots_.end() - 1, time, {}, &Knot::time);
  return point_between(*(to - 1), *to, time);
}

}  // namespace rotunda
