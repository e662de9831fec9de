// What happens at the start of each step: edits land, modulators move, and ramps are set.

#include <ranges>

#include "engine/runner.h"

namespace rotunda {

void Runner::begin_step() {
  // An edit waits out the step that a take starts on: its render has no earlier sound to fade from.
  const bool saving = std::exchange(save_due_, false);
  if (saving) save_state(*saving_);
  Handover* handover = saving ? nullptr : mailbox.take();
  const bool modulating = step_ % modulation_stride == 0;
  if (plan_ && (handover || modulating)) release_knobs();
  if (handover) adopt(*handover);
  if (handover && handover->loading) load_state(*handover->loading);
  if (handover || modulating) modulate(modulating && (step_ == 0 || step_ > first_step_));
  const auto moved_groups = shared_.configure(fade_steps_);
  if (handover) {
    for (const Handover::Action& action : handover->actions) act(action);
    mailbox.give_back(handover);
  }

  const bool any_group = moved_groups.any();
  for (Plan::Entry& entry : plan_->entries) {
    if (entry.due > step_ && !(any_group && moved_groups[entry.source->live->source.group()]))
      continue;
    if (entry.due == 0) entry.source->configure(step_, fade_steps_);
    entry.due = entry.source->step(step_, *plan_->rig, shared_.formations, fade_steps_);
    entry.busy = entry.source->busy;
  }
  for (const auto& [bus, workers] : plan_->timetables) bus->step(step_, workers);
  for (const auto& part : shared_.sections) part.section->step(step_);
  advance_sends(*sends_, shared_.outputs, step_ == opening_step_ ? 0 : fade_steps_);
  for (const auto& test : patch_->tests) test->advance(step_ * step_frames, fade_steps_);
  shared_.outputs.step();
  if (stopping_ && shared_.outputs.faded_out()) faded_out.store(true, std::memory_order_relaxed);
}

void Runner::adopt(Handover& handover) {
  const int steps = step_ == opening_step_ ? 0 : fade_steps_;
  handover.landing.frame = step_ * step_frames;
  if (handover.patch) std::swap(patch_, handover.patch);
  if (handover.saving) {
    std::swap(saving_, handover.saving);
    save_due_ = true;
  }
  if (handover.plan) {
    std::swap(plan_, handover.plan);
    for (std::size_t slot = 0; slot < plan_->entries.size(); ++slot) {
      SourcePlan& source = *plan_->entries[slot].source;
      source.live->slot = slot;
      if (!source.adopted) source.adopt(steps);
    }
  }
  if (handover.tuning) {
    std::swap(tuning_, handover.tuning);
    shared_.outputs.tune(*tuning_, steps);
  }
  if (handover.sends) std::swap(sends_, handover.sends);
  if (handover.noise) shared_.outputs.noise.obey(*handover.noise);
  for (std::size_t index = 0; index < handover.parcels.size(); ++index) {
    if (handover.parcels[index])
      shared_.sections[index].section->adopt(*handover.parcels[index], steps);
  }
  for (Handover::Update& update : handover.updates) {
    std::swap(update.target->settings, update.settings);
    update.target->changed = true;
    update.target->calm_until = step_ + fade_steps_;
    wake(update.source.get());
  }
  if (handover.fade_out) {
    stopping_ = true;
    shared_.outputs.fade(0, 3 * fade_steps_);
  }
}

void Runner::act(const Handover::Action& action) {
  if (action.target) {
    action.target->configure(fade_steps_);
    action.target->node->act(action.slot, action.value);
  } else if (action.slot == glide_once_slot.index) {
    action.source->configure(step_, fade_steps_);
    action.source->source.glide_once(action.value, step_);
  } else {
    action.source->configure(step_, fade_steps_);
    action.source->source.restart_motion(step_);
  }
  wake(action.source.get());
}

// Those aimed at another modulator act on it from the next stride, whatever their order.
void Runner::modulate(bool advancing) {
  for (Knob& knob : plan_->knobs) {
    Shared::ModulatorPart& part = *knob.part;
    if (std::exchange(part.generation, knob.generation) != knob.generation)
      part.modulator.restart(knob.number);
    if (knob.aims_at_modulator) knob.turn(step_, fade_steps_);
  }
  for (Knob& knob : plan_->knobs) {
    if (advancing) knob.part->modulator.advance(knob.part->values.settings, rate_);
    if (knob.aims_at_modulator || !knob.target) continue;
    knob.turn(step_, fade_steps_);
    wake(knob.source);
  }
}

void Runner::release_knobs() {
  for (Knob& knob : std::views::reverse(plan_->knobs)) {
    knob.release();
    shared_.changed = shared_.changed || (knob.target && !knob.source);
  }
}

void Runner::wake(LiveSource* source) {
  if (source) {
    plan_->entries[source->slot].due = 0;
  } else {
    shared_.changed = true;
  }
}

}  // namespace rotunda
