#include "space/directivity_view.h"

#include <algorithm>

namespace rotunda {
namespace {

// Nearer than this the pattern fades to omni, since a point on the source has no direction.
constexpr double directionless_metres = 0.2;

double bounded_loss(const Radiator& radiator, double metres) {
  if (metres <= radiator.near) return 1;
  const double ratio = radiator.near / metres;
  return radiator.rolloff == 1 ? ratio : std::pow(ratio, radiator.rolloff);
}

// The line is level, and lies across the axis.
double element_distance(const Radiator& radiator, int element, Vector point) {
  const double along = (element - (radiator.elements - 1) / 2.0) * radiator.spacing;
  return length(point - radiator.position - to_vector({radiator.azimuth + 90, 0, along}));
}

double lobe_pattern(LobeShape shape, double cosine, double eta) {
  if (shape == LobeShape::omni) return 1;
  if (shape == LobeShape::dipole) return std::abs(cosine);
  const double cardioid = (1 + cosine) / 2;
  return shape == LobeShape::cardioid ? cardioid : std::pow(cardioid, 2 * eta);
}

}  // namespace

double distance_gain(const Radiator& radiator, Vector point) {
  if (radiator.kind != DirectivityKind::line) {
    return bounded_loss(radiator, length(point - radiator.position));
  }
  double sum = 0;
  for (int element = 0; element < radiator.elements; ++element) {
    sum += bounded_loss(radiator, element_distance(radiator, element, point));
  }
  return sum / radiator.elements;
}

RadiatorView::RadiatorView(const Radiator& radiator, Vector point) {
  const Vector path = point - radiator.position;
  const double distance = length(path);
  const Vector axis = to_vector({radiator.azimuth, radiator.elevation, 1});
  const double cosine = distance > 0 ? std::clamp(dot(path, axis) / distance, -1.0, 1.0) : 1;
  const double behind = cosine < 0 ? cosine * cosine : 0;
  const double focus = std::min(1.0, distance / directionless_metres);
  base = 1 - focus;
  scale = focus * std::lerp(1.0, std::pow(10, -radiator.rear / 20), behind);

  constexpr double pi = std::numbers::pi;
  if (radiator.kind == DirectivityKind::eta) {
    z_per_hertz = pi * (pi / 4) / eta_top_hertz * std::sqrt(1 - cosine * cosine);
  } else if (radiator.kind == DirectivityKind::line) {
    const double sum = distance_gain(radiator, point) * radiator.elements;
    for (int element = 0; element < radiator.elements; ++element) {
      const double metres = element_distance(radiator, element, point);
      shares[element] = bounded_loss(radiator, metres) / sum;
      radians_per_hertz[element] = 2 * pi * (metres - distance) / speed_of_sound;
    }
  } else {
    std::ranges::transform(radiator.palette, corners.begin(), [&](const PaletteEntry& entry) {
      return Corner{entry.hertz, lobe_pattern(entry.shape, cosine, radiator.eta)};
    });
    // By insertion, which keeps equal frequencies in order and takes no memory.
    for (auto* next = corners.begin(); next != corners.end(); ++next) {
      std::rotate(std::ranges::upper_bound(corners.begin(), next, next->hertz, {}, &Corner::hertz),
                  next, next + 1);
    }
  }
}

double RadiatorView::palette_pattern(double hertz) const {
  const auto* above = std::ranges::upper_bound(corners, hertz, {}, &Corner::hertz);
  if (above == corners.begin()) return above->pattern;
  const Corner& below = *(above - 1);
  if (above == corners.end()) return below.pattern;
  return std::lerp(below.pattern, above->pattern,
                   std::log(hertz / below.hertz) / std::log(above->hertz / below.hertz));
}

}  // namespace rotunda
