#include "mix/headphones/renderer.h"

namespace rotunda {
namespace {

static_assert(headphone_latency == ear_hop);

// A change of mode, head or solo alters the phase of everything at once, so it fades slowly.
constexpr double headphone_switch_milliseconds = 100;

}  // namespace

HeadphoneRenderer::HeadphoneRenderer(const EarFraming& framing, Buses& buses)
    : buses_(buses),
      switch_steps_(steps_in(headphone_switch_milliseconds, framing.rate)),
      head_(framing.rate),
      hearing_(framing),
      bus_(framing) {
  hearing_.jump_hops = 1 + switch_steps_ / ear_hop_steps;
}

void HeadphoneRenderer::adopt(HeadphoneCast& cast, int steps) {
  std::swap(cast_, cast);
  for (std::size_t channel = 0; channel < cast_.speakers.size(); ++channel) {
    const bool listed = channel < cast_.stands.size();
    cast_.speakers[channel]->place(listed ? cast_.stands[channel] : SpeakerStand{},
                                   steps > 0 ? switch_steps_ : 0);
  }
}

void HeadphoneRenderer::configure(const Settings& settings, int steps) {
  constexpr const auto& table = headphone_parameters;
  mode_ = settings.choice<HeadphoneMode>({table, "mode"});
  if (mode_ != HeadphoneMode::off) modelled_ = mode_ == HeadphoneMode::model;
  buses_.listener = {running_ || mode_ != HeadphoneMode::off,
                     vector_of(settings.list({table, "xyz"}))};
  if (!running_) steps = 0;
  level_.aim(level_of<headphone_parameters>(settings), steps);
  head_width_.aim(static_cast<float>(settings.number({table, "head_width"})), steps);
  cutoff_.aim(static_cast<float>(settings.number({table, "cutoff"})), steps);
  if (head_.aim(pose_of(settings.list({table, "xyz"}), settings.list({table, "ypr"})))) {
    ++hearing_.jumps;
  }
  if (steps == 0) head_.arrive();
}

void HeadphoneRenderer::step(std::int64_t step) {
  const bool on = mode_ != HeadphoneMode::off;
  const int steps = step_ < 0 ? 0 : switch_steps_;
  step_ = step;
  if (on) closed_at_ = step + 2 * switch_steps_;
  running_ = on || (running_ && (step < closed_at_ || sounding()));
  buses_.listener.present = running_;
  if (!running_) return;

  const bool solo =
      std::ranges::any_of(cast_.points, [](auto* point) { return point->feed().solo; });
  const bool whole_rig = mode_ == HeadphoneMode::rig;
  const bool hop_begins = step % ear_hop_steps == 0;
  level_.advance();
  if (hop_begins) advance_hearing();
  for (HeadphonePoint* point : cast_.points) {
    point->step(on && (solo ? point->feed().solo : point->feed().is_point && !whole_rig), steps);
    if (hop_begins) point->render(step, cast_.radius, hearing_, bus_);
  }
  const float rig = on && !solo ? 1 : 0;
  for (const auto& speaker : cast_.speakers) {
    speaker->step(step, whole_rig ? 0 : rig, whole_rig ? rig : 0, steps, hearing_, bus_);
  }
  if (hop_begins) bus_.synthesise(step);
}

void HeadphoneRenderer::hear_field(Slice slice) {
  if (!running_) return;
  for (const auto& speaker : cast_.speakers) speaker->hear_field(buses_, slice);
}

void HeadphoneRenderer::hear_all(Slice slice) {
  if (!running_) return;
  for (HeadphonePoint* point : cast_.points) point->hear(step_, slice);
  for (const auto& speaker : cast_.speakers) speaker->hear_all(buses_, step_, slice);
  for (int ear = 0; ear < 2; ++ear) {
    kernels.add_scaled(bus_.output(ear, step_), level_.ramp(), buses_.phones[ear], slice);
  }
}

void HeadphoneRenderer::advance_hearing() {
  head_.advance();
  head_width_.advance();
  cutoff_.advance();
  const HrirSet* set = modelled_ ? nullptr : cast_.set.get();
  if (set != hearing_.set) ++hearing_.jumps;
  if (set != hearing_.set || head_.pose() != hearing_.pose ||
      head_width_.value() != hearing_.head_width || cutoff_.value() != hearing_.cutoff) {
    ++hearing_.changes;
  }
  hearing_.set = set;
  hearing_.pose = head_.pose();
  hearing_.head_width = head_width_.value();
  hearing_.cutoff = cutoff_.value();
}

// Looks a hop back, so that every voice has seen its own silence before all stops.
bool HeadphoneRenderer::sounding() const {
  const auto sounds = [this](const auto& voice) { return voice->sounding(step_ - ear_hop_steps); };
  return std::ranges::any_of(cast_.points, sounds) || std::ranges::any_of(cast_.speakers, sounds);
}

}  // namespace rotunda
