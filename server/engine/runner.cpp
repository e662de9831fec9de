#include "engine/runner.h"

#include <algorithm>

#include "dsp/flush_denormals.h"

namespace rotunda {
namespace {

constexpr double opening_fade_milliseconds = 500;

}  // namespace

Runner::Runner(double rate, bool fade_in)
    : outputs(rate), fade_steps_(steps_in(fade_milliseconds, rate)), meter_fall_(meter_fall(rate)) {
  outputs.fade(1, fade_in ? steps_in(opening_fade_milliseconds, rate) : 0);
}

void Runner::process(const AudioBlock& block) noexcept {
  const FlushDenormals flush;
  for (int offset = 0; offset < block.frames;) {
    if (frame_ == 0) begin_step();
    const Slice slice{frame_, std::min(step_frames, frame_ + block.frames - offset)};
    run(block, offset, slice);
    offset += slice.size();
    frame_ = slice.end % step_frames;
    if (frame_ == 0 && ++step_ % meter_steps == 0) publish_meters();
  }
}

void Runner::begin_step() {
  if (Handover* handover = mailbox.take()) {
    adopt(*handover);
    mailbox.give_back(handover);
  }
  for (Plan::Entry& entry : plan_->entries) {
    if (entry.due > step_) continue;
    entry.due = entry.source->step(step_, *plan_->rig, fade_steps_);
    entry.busy = entry.source->busy;
  }
  for (const auto& [bus, workers] : plan_->timetables) bus->step(step_, workers);
  outputs.step();
  if (stopping_ && outputs.faded_out()) faded_out.store(true, std::memory_order_relaxed);
}

void Runner::adopt(Handover& handover) {
  const int steps = step_ == 0 ? 0 : fade_steps_;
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
    outputs.tune(*tuning_, steps);
  }
  for (Handover::Update& update : handover.updates) {
    std::swap(update.target->settings, update.settings);
    update.target->changed = true;
    plan_->entries[update.source->slot].due = 0;
  }
  for (const Handover::Action& action : handover.actions) {
    action.target->configure(fade_steps_);
    action.target->node->act(action.slot, action.value);
    plan_->entries[action.source->slot].due = 0;
  }
  if (handover.fade_out) {
    stopping_ = true;
    outputs.fade(0, 3 * fade_steps_);
  }
}

void Runner::run(const AudioBlock& block, int offset, Slice slice) {
  for (const int port : plan_->ports) {
    const float* samples = port < std::ssize(block.inputs) ? block.inputs[port] : nullptr;
    kernels.admit(samples ? samples + offset : silence.data(), buses.ports[port], slice);
  }
  for (Node* input : plan_->inputs) input->run(slice);
  for (const Plan::Entry& entry : plan_->entries) {
    if (entry.busy) entry.source->run(slice);
  }
  kernels.measure(plan_->probes, slice);

  std::fill_n(buses.speakers.begin(), outputs.count(), Signal{});
  kernels.mix(plan_->sends, step_, buses.speakers.data(), slice);
  for (const auto& timetable : plan_->timetables) timetable.bus->run(buses.speakers.data(), slice);
  outputs.run(buses, slice);
  for (int port = 0; port < std::ssize(block.outputs); ++port) {
    if (!block.outputs[port]) continue;
    const Signal& signal = port < outputs.count() ? buses.speakers[port] : silence;
    std::copy_n(signal.data() + slice.begin, slice.size(), block.outputs[port] + offset);
  }
}

void Runner::publish_meters() {
  for (const Plan::Entry& entry : plan_->entries) {
    LiveSource& live = *entry.source->live;
    const Scene& scene = live.source.scene();
    live.level.rise_or_fall(live.peak.take() * scene.level, meter_fall_);
    live.show_position(scene.placement.position);
  }
  outputs.publish_meters(meter_fall_);
}

}  // namespace rotunda
