#include "space/allrad.h"

#include <utility>

#include "space/corners.h"

namespace rotunda {
namespace {

// In radians, and at most a third of a turn.
double closest_spacing(std::span<const Corner> corners) {
  double cosine = -0.5;
  for (std::size_t first = 0; first < corners.size(); ++first) {
    for (std::size_t second = 0; second < first; ++second) {
      cosine = std::max(cosine, dot(corners[first].direction, corners[second].direction));
    }
  }
  return std::acos(std::min(cosine, 0.9999));
}

// Each speaker's mean, over all directions, of its VBAP gain times each harmonic. The rows after
// the speakers' are the holes'. One ring of virtual speakers is a circle at ear height.
std::vector<Harmonics> sample_directions(const PointPanner& panner, int order, int rings,
                                         int columns) {
  std::vector<Vector> headings(columns);
  for (int column = 0; column < columns; ++column) {
    headings[column] = to_vector({(column + 0.5) * 360 / columns, 0, 1});
  }
  std::vector<Harmonics> rows(panner.power_count());
  Powers powers = {};
  Harmonics harmonics = {};
  PanHint hint = 0;
  const int used = (harmonic_count(order) + 3) & ~3;
  for (int ring = 0; ring < rings; ++ring) {
    const Vector front = to_vector({0, (ring + 0.5) * 180 / rings - 90, 1});
    const double area = front.y * std::sin(std::numbers::pi / (2 * rings)) / columns;
    for (const Vector& heading : headings) {
      const Vector direction = heading * front.y + Vector{0, 0, front.z};
      write_harmonics(direction, order, harmonics);
      const PointPanner::Bearing bearing = panner.find(direction, hint);
      panner.add_powers(bearing, static_cast<float>(area * area), powers);
      panner.for_each_index(bearing, [&](int row) {
        if (powers[row] == 0) return;
        const float gain = std::sqrt(std::exchange(powers[row], 0.0F));
        float* __restrict sums = rows[row].data();
#pragma omp simd
        for (int index = 0; index < used; ++index) sums[index] += gain * harmonics[index];
      });
    }
  }
  return rows;
}

// What VBAP on an even ring with this spacing leaves of a circular harmonic. Dividing by it makes
// the decoder of such a ring the textbook one.
double ring_response(int order, double spacing) {
  constexpr int samples = 200;
  double kept = 0;
  double whole = 0;
  for (int sample = 0; sample < samples; ++sample) {
    const double angle = (sample + 0.5) * spacing / samples;
    const double own = std::sin(spacing - angle);
    const double other = std::sin(angle);
    const double gain = own / std::sqrt(own * own + other * other);
    kept += gain * std::cos(order * angle);
    whole += gain;
  }
  return kept / whole;
}

// From a mean over directions to a decoder's gain; 0 for a harmonic that it does not use.
Harmonics decoding_factors(const Allrad& design, double spacing) {
  Harmonics factors = {1};
  Harmonics front;
  write_harmonics({0, 1, 0}, design.order, front);
  for (int order = 1; order <= design.order; ++order) {
    const int last = harmonic_index(order, order);
    if (design.flat) {
      factors[last] = factors[harmonic_index(order, -order)] =
          static_cast<float>(2 / (front[last] * front[last] * ring_response(order, spacing)));
    } else {
      std::fill_n(&factors[harmonic_index(order, -order)], 2 * order + 1, 2 * order + 1);
    }
  }
  return factors;
}

}  // namespace

Allrad design_allrad(std::span<const Speaker> speakers, const PointPanner& panner) {
  Allrad design{.rows = std::vector<Harmonics>(speakers.size(), Harmonics{1})};
  if (panner.empty()) return design;
  const std::vector<Corner> corners = real_corners(speakers);
  const double spacing = closest_spacing(corners);
  const double per_half_turn = std::numbers::pi / spacing;
  design.flat =
      std::ranges::all_of(corners, [](const Corner& corner) { return corner.direction.z == 0; });
  // An even ring needs 2 order + 2 speakers; the fraction forgives one that is a little uneven.
  design.order = std::clamp(static_cast<int>(per_half_turn - 0.7), 1, highest_order);
  // A sphere with no holes needs more speakers than harmonics.
  const bool whole_sphere = panner.power_count() == std::ssize(speakers);
  while (whole_sphere && design.order > 1 && harmonic_count(design.order) >= std::ssize(corners)) {
    --design.order;
  }

  const int fineness = static_cast<int>(std::clamp(per_half_turn / 2, 6.0, 24.0));
  const std::vector<Harmonics> means =
      design.flat ? sample_directions(panner, design.order, 1, 2880)
                  : sample_directions(panner, design.order, 4 * fineness, 12 * fineness);
  const Harmonics factors = decoding_factors(design, spacing);
  // Holes are drained as amplitudes, so that a dense rig's do not outweigh its speakers. Speakers
  // that share a direction count as one in this, and share its power.
  std::vector<float> shares(means.size(), 1);
  for (const Corner& corner : corners) {
    for (const auto& [speaker, gain] : corner.feeds) shares[speaker] = static_cast<float>(gain);
  }
  for (int index = 0; index < harmonic_count(design.order); ++index) {
    Powers column = {};
    for (std::size_t row = 0; row < means.size(); ++row) {
      column[row] = means[row][index] * shares[row];
    }
    panner.drain_holes(column);
    for (std::size_t row = 0; row < speakers.size(); ++row) {
      design.rows[row][index] = column[row] * factors[index] / shares[row];
    }
  }
  return design;
}

OrderWeights max_re_weights(int order, bool flat) {
  Harmonics zonal;
  write_harmonics(to_vector({0, 90 - 137.9 / (order + 1.51), 1}), order, zonal);
  OrderWeights weights = {};
  for (int level = 0; level <= order; ++level) {
    weights[level] = flat ? static_cast<float>(std::cos(radians(90.0 * level / (order + 1))))
                          : zonal[harmonic_index(level, 0)];
  }
  return weights;
}

}  // namespace rotunda
