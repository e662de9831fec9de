#include "nodes/radiate/pan_filter.h"

#include <utility>

#include "automix/pan_curve.h"
#include "nodes/scatter/pan_stage.h"

namespace rotunda {

PanFilter::PanFilter(Framing framing, double rate, bool in_phase) : in_phase_(in_phase) {
  for (int bin = 0; bin < framing.bins(); ++bin) {
    const double share = std::min(1.0, pan_axis_share(bin * rate / framing.size));
    places_.push_back(static_cast<float>(share * (point_count - 1)));
  }
}

bool PanFilter::begin_frame(const Settings& settings, bool edited, float depth,
                            const Placement& placement) {
  bool changed = std::exchange(placement_, placement) != placement;
  if (std::exchange(depth_, depth) == depth && !edited) return changed;
  const double width = settings.number(radiate_slot("width"));
  changed = std::exchange(width_, width) != width || changed;
  for (int point = 0; point < point_count; ++point) {
    const float pan =
        depth * pan_at_share(settings.list(radiate_slot("pan")), point / (point_count - 1.0));
    changed = std::exchange(pans_[point], pan) != pan || changed;
  }
  return changed;
}

void PanFilter::pan(int job, const Scene& scene, std::span<Points* const> channels) {
  // The rig is the present one, as the frame's may have been freed since.
  Scene about = scene;
  about.placement = placement_;
  PanStage stage;
  stage.set(about, width_);
  Gains gains;
  float scale = 1;
  const int first = job * point_count / jobs;
  for (int point = first; point < first + point_count / jobs; ++point) {
    if (point == first || pans_[point] != pans_[point - 1]) {
      about.placement.position = stage.position(pans_[point]);
      stage.panner().pan(about.placement, hint_, gains);
      float sum = 0;
      for (const Gains::Entry& entry : gains) sum += entry.gain;
      scale = in_phase_ ? 1 / std::max(1.0F, std::abs(sum)) : 1;
    }
    for (const auto& [channel, gain] : gains) {
      if (channels[channel]) (*channels[channel])[point] = gain * scale;
    }
  }
}

void PanFilter::fill_bins(const Points& points, float* bins) const {
  for (const float place : places_) {
    const int below = std::min(static_cast<int>(place), point_count - 2);
    const float rise = points[below + 1] - points[below];
    *bins++ = points[below] + rise * (place - static_cast<float>(below));
  }
}

}  // namespace rotunda
