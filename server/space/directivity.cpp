#include "space/directivity.h"

#include <algorithm>
#include <complex>

#include "space/directivity_view.h"

namespace rotunda {

double directivity_response(const Radiator& radiator, Vector point, double hertz) {
  const RadiatorView view(radiator, point);
  if (radiator.kind == DirectivityKind::palette) return view.response(view.palette_pattern(hertz));
  if (radiator.kind == DirectivityKind::line) {
    std::complex<double> sum;
    for (int element = 0; element < radiator.elements; ++element) {
      sum += std::polar(view.shares[element], -view.radians_per_hertz[element] * hertz);
    }
    return view.response(std::abs(sum));
  }
  const double z = view.z_per_hertz * std::min(hertz, eta_top_hertz);
  if (z < 1e-9) return view.response(1);
  return view.response(std::abs(std::sin(radiator.eta * z) / (radiator.eta * std::sin(z))));
}

double rig_scale(const Radiator& radiator, std::span<const Speaker> speakers) {
  double power = 0;
  for (const Speaker& speaker : speakers) {
    const double gain = distance_gain(radiator, speaker.position);
    power += gain * gain;
  }
  return power > 1 || (radiator.normalise && power > 0) ? 1 / std::sqrt(power) : 1;
}

double uneven_share(const Radiator& radiator, double hertz) {
  if (hertz >= 2 * radiator.even_below) return 1;
  return hertz <= radiator.even_below ? 0 : std::log2(hertz / radiator.even_below);
}

void radiated_gains(const Radiator& radiator, std::span<const Speaker> speakers, double hertz,
                    std::span<const double> panned, std::span<double> gains) {
  const std::span<double> used = gains.first(speakers.size());
  const auto size_of = [used] {
    double power = 0;
    for (const double gain : used) power += gain * gain;
    return std::sqrt(power);
  };
  const double scale = rig_scale(radiator, speakers);
  for (std::size_t index = 0; index < used.size(); ++index) {
    used[index] = scale * distance_gain(radiator, speakers[index].position);
  }
  const double even = size_of() / std::sqrt(static_cast<double>(used.size()));
  const double uneven = uneven_share(radiator, hertz);
  const double lowest = radiator.normalise ? lowest_normalised_response : 0;
  for (std::size_t index = 0; index < used.size(); ++index) {
    const double response = directivity_response(radiator, speakers[index].position, hertz);
    used[index] = std::lerp(even, used[index] * std::max(response, lowest), uneven);
  }
  const double weight = radiator.normalise ? radiator.weight / size_of() : radiator.weight;
  for (std::size_t index = 0; index < used.size(); ++index) {
    used[index] *= weight;
    if (!panned.empty()) used[index] += (1 - radiator.weight) * panned[index];
  }
  if (!radiator.normalise) return;
  // Only a panner with negative gains can cancel down to the bound.
  const double size = std::max(size_of(), 0.5);
  for (double& gain : used) gain /= size;
}

}  // namespace rotunda
