#include "space/phantom_image.h"

#include "space/separation.h"

namespace rotunda {

PhantomImage phantom_image(std::span<const Speaker> speakers, const Gains& gains, Vector source) {
  std::array<double, most_speakers> powers = {};  // by channel
  for (const auto& [channel, gain] : gains) powers[channel] = static_cast<double>(gain) * gain;
  Vector energy;
  double total = 0;
  for (const auto& [channel, position] : speakers) {
    if (powers[channel] == 0) continue;
    total += powers[channel];
    // A speaker at the origin adds power but no direction.
    if (length(position) > 0) energy = energy + unit(position) * powers[channel];
  }
  if (length(energy) <= 1e-6 * total) return {};
  return {length(energy) / total, degrees_between(energy, source)};
}

std::vector<PhantomImage> map_images(std::span<const Speaker> speakers, const Panner& panner,
                                     double distance, int order) {
  std::vector<PhantomImage> images;
  PanHint hint = 0;
  for (int elevation = -90; elevation <= 90; elevation += image_map_step) {
    for (int azimuth = 0; azimuth < 360; azimuth += image_map_step) {
      const Vector source = to_vector({1.0 * azimuth, 1.0 * elevation, distance});
      Gains gains;
      panner.pan({.position = source, .order = order}, hint, gains);
      images.push_back(phantom_image(speakers, gains, source));
    }
  }
  return images;
}

}  // namespace rotunda
