#include "mix/headphones/hearing.h"

#include "mix/feed.h"
#include "mix/headphones/hrir_level.h"

namespace rotunda {
namespace {

// Nearer than this a source widens, until in the middle of the head it has no direction to flip.
constexpr double widening_metres = 0.5;
// Of each of the model's ears. With the far one's loss, it matches a levelled set.
constexpr float model_ear_gain = 0.76F;
// From `ear_lead` to the near ear, about as in a measured set.
constexpr double model_onset_seconds = 0.0004;

AlignedFloats scaled_gains(AlignedFloats gains, float scale) {
  for (int bin = 0; bin < gains.size(); ++bin) gains[bin] *= scale;
  return gains;
}

}  // namespace

Hearing::Hearing(const EarFraming& framing)
    : framing_(framing),
      band_limit_(ear_band_limit(framing)),
      model_wide_(make_wide_filters(scaled_gains(band_limit_, std::sqrt(0.5F)), framing)),
      shadow_(framing, 1) {}

void Hearing::design(const Audible& audible, PanHint& hint, EarFilters& out) {
  const Vector place = pose.sees(audible.position);
  const double distance = length(place);
  const Vector direction = distance > 1e-9 ? place * (1 / distance) : Vector{0, 1, 0};
  const double ratio = audible.louder_nearer ? std::max(distance, widening_metres) / audible.reach
                                             : distance_ratio(place, audible.reach);
  const float gain = distance_loss(ratio, audible.rolloff);

  // The point and the wide sound share the power.
  const double outside = std::min(1.0, distance / widening_metres);
  const double focus = (1 - audible.spread) * outside * outside * (3 - 2 * outside);
  const double angle = focus * std::numbers::pi / 2;
  const auto point_gain = static_cast<float>(focus < 1 ? gain * std::sin(angle) : gain);
  if (set) {
    design_measured(direction, point_gain, hint, out);
  } else {
    design_model(direction, distance, point_gain, out);
  }
  if (focus == 1) return;
  const EarFilters& wide = set ? set->wide : model_wide_;
  const auto wide_gain = static_cast<float>(gain * std::cos(angle));
  for (int at = 0; at < wide.floats(); ++at) out.values[at] += wide_gain * wide.values[at];
}

void Hearing::design_measured(Vector direction, float gain, PanHint& hint, EarFilters& out) const {
  const CornerWeights weights = locate(set->mesh, direction, hint);
  const double scale = 1 / (weights[0] + weights[1] + weights[2]);
  out.use(set->partitions);
  for (int ear = 0; ear < 2; ++ear) {
    EarBlend blend{};
    double onset = 0;
    for (int corner = 0; corner < 3; ++corner) {
      const HrirSet::Direction& near = set->directions[set->mesh.triangles[hint].corners[corner]];
      blend.filters[corner] = &near.filters;
      blend.weights[corner] = static_cast<float>(gain * scale * weights[corner]);
      onset += scale * weights[corner] * near.onsets[ear];
    }
    blend.delay = std::lerp(set->middle_onset, onset, head_width / usual_head_width);
    kernels_.blend(blend, ear, out);
  }
}

void Hearing::design_model(Vector direction, double distance, float gain, EarFilters& out) {
  const int bins = framing_.bins();
  const double radius = head_width / 2;
  const double outside = std::max(distance, widening_metres);
  out.use(1);
  for (int ear = 0; ear < 2; ++ear) {
    const Vector side{ear == 0 ? -1.0 : 1.0, 0, 0};
    // The sine of the angle from the median plane, for the far ear; 0 for the near one.
    const double shade = std::clamp(-dot(direction, side), 0.0, 1.0);
    const auto slope = static_cast<float>(shade * framing_.rate / (framing_.size * cutoff));
    float* row = shadow_.row(0, ear);
    for (int bin = 0; bin < bins; ++bin) {
      const float over_cutoff = slope * static_cast<float>(bin);
      const float real = band_limit_[bin] / (1 + over_cutoff * over_cutoff);
      row[bin] = real;
      row[bins + bin] = -real * over_cutoff;
    }
    const double woodworth = radius / speed_of_sound * (std::asin(shade) + shade);
    const auto nearness = static_cast<float>(outside / length(direction * outside - side * radius));
    kernels_.blend({{&shadow_, &shadow_, &shadow_},
                    {model_ear_gain * gain * nearness, 0, 0},
                    ear_lead + (model_onset_seconds + woodworth) * framing_.rate},
                   ear, out);
  }
}

}  // namespace rotunda
