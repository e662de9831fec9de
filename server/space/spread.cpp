#include "space/spread.h"

namespace rotunda {
namespace {

constexpr int cell_degrees = 15;
constexpr int most_cells = (360 / cell_degrees) * (180 / cell_degrees);

// Here the window's radius is two cells. A narrower one would show the grid, so smaller spreads
// fade between this window and the point.
constexpr double narrowest_spread = 0.18;

}  // namespace

Spreader::Spreader(const PointPanner& panner) {
  if (panner.empty()) return;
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
  double area = 0;
  PanHint hint = 0;
  for (int column = 0; column < columns; ++column) {
    const Vector level = to_vector({first_azimuth + (column + 0.5) * width / columns, 0, 1});
    for (const Vector& front : fronts) {
      const Vector direction = level * front.y + Vector{0, 0, front.z};
      const double sample_area = front.y * width / columns;
      panner.add_powers(panner.find(direction, hint), static_cast<float>(sample_area), powers);
      centre = centre + direction * sample_area;
      area += sample_area;
    }
  }
  centre = unit(centre);
  x_.push_back(static_cast<float>(centre.x));
  y_.push_back(static_cast<float>(centre.y));
  z_.push_back(static_cast<float>(centre.z));
  areas_.push_back(static_cast<float>(area));
  for (int index = 0; index < panner.power_count(); ++index) {
    if (powers[index] > 0) parts_.push_back({index, powers[index]});
  }
  starts_.push_back(static_cast<int>(parts_.size()));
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
  const int count = static_cast<int>(areas_.size());
  std::array<float, most_cells> window;
  for (int cell = 0; cell < count; ++cell) {
    const float height = std::max(0.0F, base + x * x_[cell] + y * y_[cell] + z * z_[cell]);
    window[cell] = height * height;
  }

  std::array<int, most_cells> covered;
  int covered_count = 0;
  float sum = 0;
  for (int cell = 0; cell < count; ++cell) {
    covered[covered_count] = cell;
    covered_count += window[cell] > 0 ? 1 : 0;
    sum += window[cell] * areas_[cell];
  }
  const float scale = total / sum;
  for (const int cell : std::span(covered.data(), covered_count)) {
    const float weight = window[cell] * scale;
    for (int part = starts_[cell]; part < starts_[cell + 1]; ++part) {
      powers[parts_[part].index] += weight * parts_[part].power;
    }
  }
}

}  // namespace rotunda
