#include "space/ambisonic_panner.h"

#include "space/widening.h"

namespace rotunda {

AmbisonicPanner::AmbisonicPanner(std::span<const Speaker> speakers)
    : point_panner_(speakers), decoder_(speakers, point_panner_) {
  for (const Speaker& speaker : speakers) channels_.push_back(speaker.channel);
}

void AmbisonicPanner::pan(const Placement& placement, PanHint& hint, Gains& gains) const {
  const int count = gains.count = static_cast<int>(channels_.size());
  if (count == 0) return;
  const double squared_distance = dot(placement.position, placement.position);
  Vector place;
  if (squared_distance > 1e-24 && squared_distance < 1e150 && !point_panner_.empty()) {
    place = placement.position * (1 / point_panner_.find(placement.position, hint).edge);
  }
  const int order = decoder_.order_for(placement.order);
  Harmonics harmonics;
  encode_source(place, placement.spread, order, harmonics);
  AmbisonicDecoder::Levels levels;
  decoder_.decode(harmonics, order, placement.basic_weights, levels);

  if (dot(place, place) < 1) {
    // The first harmonic favours speakers that stand alone, but at the centre all play equally.
    decoder_.even_out(order, placement.basic_weights, Widener::share(place),
                      0.5F / std::sqrt(static_cast<float>(count)), levels);
  }

  float power = 1e-30F;
#pragma omp simd reduction(+ : power)
  for (int speaker = 0; speaker < count; ++speaker) power += levels[speaker] * levels[speaker];
  const float scale = 1 / std::sqrt(power);
  Gains::Entry* __restrict entries = gains.entries.data();
  for (int speaker = 0; speaker < count; ++speaker) {
    entries[speaker].channel = channels_[speaker];
    entries[speaker].gain = levels[speaker] * scale;
  }
}

std::unique_ptr<Panner> make_ambisonic(std::span<const Speaker> speakers) {
  return std::make_unique<AmbisonicPanner>(speakers);
}

}  // namespace rotunda
