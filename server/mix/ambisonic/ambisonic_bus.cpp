// The whole mix as AmbiX. It is made only in a render, so it encodes afresh on every step.

#include <utility>

#include "mix/panned_send.h"
#include "mix/section.h"
#include "space/harmonics.h"
#include "space/triangulation.h"

namespace rotunda {
namespace {

void aim_at_harmonics(PannedSend& panned, Vector place, double spread, float gain, int order) {
  Harmonics harmonics;
  encode_source(place, spread, order, harmonics);
  Gains gains;
  for (int index = 0; index < harmonic_count(order); ++index) {
    gains.add(index, harmonics[index] * gain);
  }
  panned.aim(gains);
}

struct AmbisonicVoice {
  void step(const Feed& feed, std::int64_t step, double radius, int order) {
    const Vector position = feed.position_at(step);
    const double ratio = distance_ratio(position, feed.reach(radius));
    const float loss = distance_loss(ratio, feed.rolloff);
    aim_at_harmonics(panned, position * (1 / radius), feed.placement.spread, loss, order);
    if (std::exchange(jumps, feed.jumps) != feed.jumps) panned.glide(feed.jump_steps);
    panned.send.signal = feed.to_centre ? feed.to_centre : feed.direct;
    if (std::exchange(fresh, false)) panned.ramp(step, 0, feed.level);
    panned.ramp(step, 1, feed.level);
  }

  unsigned jumps = 0;
  bool fresh = true;
  PannedSend panned;
};

class AmbisonicBus final : public Section {
 public:
  explicit AmbisonicBus(const SectionSetup& setup) : buses_(setup.buses) {}

  std::unique_ptr<Parcel> tune(const SectionContext& context) override {
    if (order() == 0 || (context.rig == tuned_rig_ && !context.feeds_changed)) return nullptr;
    tuned_rig_ = context.rig;
    auto cast = std::make_unique<Cast>();
    cast->rig = context.rig;
    while (std::ssize(made_) < context.rig->channel_count) {
      const Signal& signal = buses_.speakers[made_.size()];
      made_.emplace_back(std::make_unique<PannedSend>())->send.signal = &signal;
    }
    for (const auto& speaker : made_) {
      cast->speakers.push_back(speaker.get());
      cast->sends.push_back(&speaker->send);
    }
    for (Feed* feed : context.feeds) {
      if (!feed->is_point) continue;
      if (!feed->ambisonic_voice) feed->ambisonic_voice = std::make_shared<AmbisonicVoice>();
      auto* voice = static_cast<AmbisonicVoice*>(feed->ambisonic_voice.get());
      cast->points.emplace_back(feed, voice);
      cast->sends.push_back(&voice->panned.send);
    }
    return cast;
  }

  void adopt(Parcel& parcel, int steps) override {
    const Rig* before = cast_.rig.get();
    std::swap(cast_, static_cast<Cast&>(parcel));
    if (cast_.rig.get() == before) return;
    for (PannedSend* speaker : cast_.speakers) speaker->aim({});
    for (const Speaker& main : cast_.rig->mains) {
      aim_at_harmonics(*cast_.speakers[main.channel], direction_of(main), 0, 1, order());
    }
    for (PannedSend* speaker : cast_.speakers) {
      speaker->glide(steps);
      if (steps == 0) speaker->ramp(0, 0, 1);
    }
  }

  void step(std::int64_t step) override {
    step_ = step;
    for (PannedSend* speaker : cast_.speakers) speaker->ramp(step, 1, 1);
    for (const auto& [feed, voice] : cast_.points) {
      voice->step(*feed, step, cast_.rig->radius, order());
    }
  }

  void hear_field(Slice slice) override {
    if (order() > 0) kernels.mix(cast_.sends, step_, buses_.ambisonic.data(), slice);
  }

 private:
  struct Cast : Parcel {
    std::shared_ptr<const Rig> rig;
    std::vector<PannedSend*> speakers;  // by channel
    std::vector<std::pair<const Feed*, AmbisonicVoice*>> points;
    std::vector<const Send*> sends;
  };

  int order() const { return buses_.ambisonic_order; }

  Buses& buses_;
  // Control thread.
  std::shared_ptr<const Rig> tuned_rig_;
  std::vector<std::unique_ptr<PannedSend>> made_;  // never fewer, so a deleted speaker can fade
  // Audio thread.
  Cast cast_;
  std::int64_t step_ = 0;
};

}  // namespace

extern const SectionType ambisonic_section{
    .key = {},
    .make = [](const SectionSetup& setup) -> std::unique_ptr<Section> {
      return std::make_unique<AmbisonicBus>(setup);
    },
};

}  // namespace rotunda
