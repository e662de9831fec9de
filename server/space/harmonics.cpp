#include "space/harmonics.h"

namespace rotunda {
namespace {

// Legendre's recurrence in the order, with SN3D's factors folded in. What it yields lacks the
// elevation's cosine to the power of the degree, which comes with the powers of (front + i left).
struct LegendreSteps {
  LegendreSteps() {
    first[0] = first[1] = 1;
    for (int degree = 2; degree <= highest_order; ++degree) {
      first[degree] = first[degree - 1] * std::sqrt(1 - 0.5 / degree);
    }
    for (int order = 1; order <= highest_order; ++order) {
      for (int degree = 0; degree < order; ++degree) {
        const double divisor = std::sqrt(order * order - degree * degree);
        last[order][degree] = (2 * order - 1) / divisor;
        before[order][degree] = std::sqrt((order - 1) * (order - 1) - degree * degree) / divisor;
      }
    }
  }

  using Row = std::array<double, highest_order + 1>;  // by degree
  Row first = {};                                     // where the order equals the degree
  std::array<Row, highest_order + 1> last = {};
  std::array<Row, highest_order + 1> before = {};
};

const LegendreSteps legendre_steps;

}  // namespace

void write_harmonics(Vector direction, int order, Harmonics& harmonics) {
  const double front = direction.y;
  const double left = -direction.x;
  double cosine = 1;
  double sine = 0;
  for (int degree = 0; degree <= order; ++degree) {
    double before = 0;
    double value = legendre_steps.first[degree];
    for (int level = degree;; ++level) {
      harmonics[harmonic_index(level, -degree)] = static_cast<float>(value * sine);
      harmonics[harmonic_index(level, degree)] = static_cast<float>(value * cosine);
      if (level == order) break;
      const double next = legendre_steps.last[level + 1][degree] * direction.z * value -
                          legendre_steps.before[level + 1][degree] * before;
      before = value;
      value = next;
    }
    const double next_cosine = cosine * front - sine * left;
    sine = sine * front + cosine * left;
    cosine = next_cosine;
  }
}

void encode_source(Vector place, double spread, int order, Harmonics& harmonics) {
  const double reach = length(place);
  const bool has_direction = reach > 1e-12 && reach < 1e100;
  write_harmonics(has_direction ? place * (1 / reach) : Vector{}, order, harmonics);
  if (has_direction && reach >= 1 && spread <= 0) return;
  // Order n is scaled by focus^n, which is smooth through the centre and level at the edge, and by
  // narrow^(n (n + 1) / 2), which is a Gaussian blur over the sphere.
  const double focus = !has_direction ? 0 : reach < 1 ? reach * (3 - reach * reach) / 2 : 1;
  const double narrow = 1 - spread * spread;
  double factor = focus;
  double weight = 1;
  for (int level = 1; level <= order; ++level) {
    factor *= narrow;
    weight *= factor;
    for (int index = level * level; index < harmonic_count(level); ++index) {
      harmonics[index] *= static_cast<float>(weight);
    }
  }
}

}  // namespace rotunda
