#include "space/harmonic_rotation.h"

#include <algorithm>

namespace rotunda {
namespace {

using HarmonicMatrix = std::array<Harmonics, harmonic_count(highest_order)>;

// The half turn that swaps up and front, and so makes a roll of a turn about the vertical. It is
// its own inverse. Each entry is a mean over the sphere, by Fejer's rule, which is exact here.
HarmonicMatrix make_axis_swap() {
  constexpr int samples = 16;
  HarmonicMatrix swap = {};
  for (int ring = 0; ring < samples; ++ring) {
    const double from_top = (ring + 0.5) * 180 / samples;
    double weight = 1;
    for (int term = 1; term <= samples / 2; ++term) {
      weight -= 2 * std::cos(radians(2 * term * from_top)) / (4 * term * term - 1);
    }
    for (int column = 0; column < samples; ++column) {
      const Vector direction = to_vector({column * 360.0 / samples, 90 - from_top, 1});
      Harmonics before;
      Harmonics after;
      write_harmonics(direction, highest_order, before);
      write_harmonics({-direction.x, direction.z, direction.y}, highest_order, after);
      for (int order = 0; order <= highest_order; ++order) {
        const auto scale = static_cast<float>(weight * (2 * order + 1) / (samples * samples));
        for (int from = order * order; from < harmonic_count(order); ++from) {
          for (int to = order * order; to < harmonic_count(order); ++to) {
            swap[from][to] += scale * before[from] * after[to];
          }
        }
      }
    }
  }
  return swap;
}

const HarmonicMatrix& axis_swap() {
  static const HarmonicMatrix swap = make_axis_swap();
  return swap;
}

void swap_axes(int order, Harmonics& harmonics) {
  const HarmonicMatrix& swap = axis_swap();
  const int first = order * order;
  const int count = 2 * order + 1;
  std::array<float, 2 * highest_order + 1> sums = {};
  for (int from = first; from < first + count; ++from) {
    for (int to = 0; to < count; ++to) sums[to] += harmonics[from] * swap[from][first + to];
  }
  std::copy_n(sums.begin(), count, &harmonics[first]);
}

}  // namespace

HarmonicRotation::Spin::Spin(double angle) {
  const auto cosine = static_cast<float>(std::cos(radians(angle)));
  const auto sine = static_cast<float>(std::sin(radians(angle)));
  for (int degree = 1; degree <= highest_order; ++degree) {
    cosines[degree] = cosines[degree - 1] * cosine - sines[degree - 1] * sine;
    sines[degree] = sines[degree - 1] * cosine + cosines[degree - 1] * sine;
  }
}

void HarmonicRotation::Spin::apply(int order, Harmonics& harmonics) const {
  for (int degree = 1; degree <= order; ++degree) {
    float& even = harmonics[harmonic_index(order, degree)];
    float& odd = harmonics[harmonic_index(order, -degree)];
    const float turned = even * cosines[degree] - odd * sines[degree];
    odd = odd * cosines[degree] + even * sines[degree];
    even = turned;
  }
}

HarmonicRotation::HarmonicRotation(int order) : order_(order) {
  axis_swap();  // is worked out now, off the audio thread
  tilt();
}

void HarmonicRotation::set(double yaw, double pitch, double roll) {
  yaw_ = Spin(yaw);
  if (pitch == pitch_ && roll == roll_) return;
  pitch_ = pitch;
  roll_ = roll;
  tilt();
}

void HarmonicRotation::tilt() {
  const Spin roll(roll_);
  const Spin pitch(pitch_);
  const Spin left(90);
  const Spin right(-90);
  for (int order = 0; order <= order_; ++order) {
    for (int harmonic = order * order; harmonic < harmonic_count(order); ++harmonic) {
      Harmonics& column = tilted_[harmonic];
      column = {};
      column[harmonic] = 1;
      const auto lift_left = [&](const Spin& spin) {
        swap_axes(order, column);
        spin.apply(order, column);
        swap_axes(order, column);
      };
      if (roll_ != 0) lift_left(roll);
      if (pitch_ == 0) continue;
      left.apply(order, column);
      lift_left(pitch);
      right.apply(order, column);
    }
  }
}

void HarmonicRotation::write_column(int harmonic, Harmonics& column) const {
  column = tilted_[harmonic];
  yaw_.apply(order_of_harmonic(harmonic), column);
}

}  // namespace rotunda
