#include "space/spread.h"

#include <numeric>

namespace rotunda {
namespace {

constexpr int cell_degrees = 15;
constexpr int most_cells = (360 / cell_degrees) * (180 / cell_degrees);

// Here the window's radius is two cells. A narrower one would show the grid, so smaller spreads
// fade between this window and the point.
constexpr double narrowest_spread = 0.18;

}  // namespace

Spreader::Spreader(const PointPanner& panner) : power_count_(panner.power_count()) {
  static_assert(Powers{}.size() % run_length == 0);
  if (panner.empty()) return;
  runs_.resize((power_count_ + run_length - 1) / run_length);
  for (int lowest = -90; lowest < 90; lowest += cell_degrees) {
    const double girth = 360 * std::cos(radians(lowest + cell_degrees / 2.0));
    const int count = 4 * static_cast<int>(std::lround(girth / (4 * cell_degrees)));
    const double width = 360.0 / count;
    for (int cell = 0; cell < count; ++cell) add_cell(panner, lowest, cell * width, width);
  }
}

// Pans many directions within the cell, closely enough to reach every speaker of the densest ring.
void Spreader::add_cell(const PointPanner& panner, double lowest, double first_azimuth,
                        double width) {
  constexpr int rows = 4;
  const int columns = static_cast<int>(std::lround(2 * width));
  std::array<Vector, rows> fronts;  // each row's direction at azimuth 0
  for (int row = 0; row < rows; ++row) {
    fronts[row] = to_vector({0, lowest + (row + 0.5) * cell_degrees / rows, 1});
  }
  Powers powers = {};
  Vector centre;
  PanHint hint = 0;
  for (int column = 0; column < columns; ++column) {
    const Vector level = to_vector({first_azimuth + (column + 0.5) * width / columns, 0, 1});
    for (const Vector& front : fronts) {
      const Vector direction = level * front.y + Vector{0, 0, front.z};
      const double sample_area = front.y * width / columns;
      panner.add_powers(panner.find(direction, hint), static_cast<float>(sample_area), powers);
      centre = centre + direction * sample_area;
    }
  }
  for (int run = 0; run < std::ssize(runs_); ++run) {
    Part part{{}, static_cast<int>(x_.size())};
    std::copy_n(&powers[run * run_length], run_length, part.powers.begin());
    if (std::ranges::max(part.powers) > 0) runs_[run].push_back(part);
  }
  centre = unit(centre);
  x_.push_back(static_cast<float>(centre.x));
  y_.push_back(static_cast<float>(centre.y));
  z_.push_back(static_cast<float>(centre.z));
}

float Spreader::share(double spread) {
  const double part = std::min(1.0, spread / narrowest_spread);
  return static_cast<float>(part * part * (3 - 2 * part));
}

void Spreader::add_powers(Vector direction, double spread, float total, Powers& powers) const {
  // The window is (1 - steepness (1 - cos angle))^2 until that reaches zero: at 43 degrees for a
  // spread of 0.25, and at 109 for 0.5. At 1 it is flat.
  spread = std::clamp(spread, narrowest_spread, 1.0);
  const double steepness = 0.25 / (spread * spread) - 0.25;
  const auto base = static_cast<float>(1 - steepness);
  const auto x = static_cast<float>(direction.x * steepness);
  const auto y = static_cast<float>(direction.y * steepness);
  const auto z = static_cast<float>(direction.z * steepness);
  const int count = static_cast<int>(x_.size());
  std::array<float, most_cells> window;
  for (int cell = 0; cell < count; ++cell) {
    const float height = std::max(0.0F, base + x * x_[cell] + y * y_[cell] + z * z_[cell]);
    window[cell] = height * height;
  }

  Powers weighed;
  std::array<float, run_length> sums = {};
  for (int run = 0; run < std::ssize(runs_); ++run) {
    std::array<float, run_length> gathered = {};
    for (const Part& part : runs_[run]) {
      const float weight = window[part.cell];
      if (weight == 0) continue;
#pragma GCC unroll 16
      for (int lane = 0; lane < run_length; ++lane) gathered[lane] += weight * part.powers[lane];
    }
    std::ranges::copy(gathered, &weighed[run * run_length]);
    for (int lane = 0; lane < run_length; ++lane) sums[lane] += gathered[lane];
  }
  const float scale = total / std::reduce(sums.begin(), sums.end());
  for (int index = 0; index < power_count_; ++index) powers[index] += scale * weighed[index];
}

}  // namespace rotunda
