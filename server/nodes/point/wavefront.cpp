#include "nodes/point/wavefront.h"

namespace rotunda {

namespace {

// A distance turns sharply where a source passes through a speaker, and the pitch would jump.
double rounded_distance(double metres) {
  constexpr double near = 1;
  return metres < near ? (metres * metres + near * near) / (2 * near) : metres;
}

}  // namespace

Wavefront::Wavefront(double rate)
    : rate_(rate),
      plain_(static_cast<int>(DelayedSend::longest_seconds * rate) + 8),
      filtered_(plain_),
      send_(rate) {}

bool Wavefront::aim(const Scene& scene, const Placement& placement, float loss, const Move& move,
                    bool panned) {
  const Rig& rig = *scene.rig;
  const Kind wanted = !panned                           ? Kind::none
                      : scene.panner == PannerKind::wfs ? Kind::synthesis
                      : scene.precedence                ? Kind::precedence
                                                        : Kind::none;
  if (wanted == Kind::none && kind_ == Kind::none) return false;
  Gains gains;
  Delays delays;
  const History* history = nullptr;
  if (wanted == Kind::synthesis) {
    history = &filtered_;
    rig.wave_field->drive(placement, gains, delays);
    if (tuned_to_ != rig.wave_field->aliasing_frequency()) {
      tuned_to_ = rig.wave_field->aliasing_frequency();
      prefilter_.tune(tuned_to_, rate_);
    }
    prefilter_.set_floor(prefilter_floor(gains));
  } else if (wanted == Kind::precedence) {
    history = &plain_;
    rig.panner(scene.panner).pan(placement, hint_, gains);
    for (int entry = 0; entry < gains.count; ++entry) {
      const Vector speaker = rig.positions[gains.entries[entry].channel];
      delays[entry] = static_cast<float>(rounded_distance(length(speaker - placement.position)) /
                                         speed_of_sound);
    }
  }
  for (int entry = 0; entry < gains.count; ++entry) gains.entries[entry].gain *= loss;

  must_jump_ = must_jump_ || wanted != kind_ || move.far;
  if (!must_jump_) {
    send_.slide(gains, delays, move.steps(), move.glide > 0);
  } else if (send_.jump(history, gains, delays, move.first ? 0 : scene.glide_steps)) {
    must_jump_ = false;
    kind_ = wanted;
  }
  return must_jump_;
}

void Wavefront::run(const Signal& in, float level, Signal* bus, Slice slice) {
  plain_.write(in, slice);
  if (tuned_to_ > 0) {
    Signal filtered;
    prefilter_.process(in, filtered, slice);
    filtered_.write(filtered, slice);
  }
  if (slice.begin == 0) send_.advance(level);
  send_.run(bus, slice);
}

}  // namespace rotunda
