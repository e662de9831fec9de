// The audio thread's part in recordings and takes.

#include "engine/runner.h"

namespace rotunda {

const float* Runner::input(const AudioBlock& block, int offset, Slice slice, int port,
                           std::size_t replays) const {
  while (replays > 0) {
    if (const Signal* signal = patch_->replays[--replays]->signal(port))
      return signal->data() + slice.begin;
  }
  const float* samples = port < std::ssize(block.inputs) ? block.inputs[port] : nullptr;
  return samples ? samples + offset : silence.data();
}

// One that begins while another ends fades across from that.
void Runner::run_replays(const AudioBlock& block, int offset, Slice slice) {
  for (std::size_t index = 0; index < patch_->replays.size(); ++index) {
    patch_->replays[index]->run(slice,
                                [&](int port) { return input(block, offset, slice, port, index); });
  }
}

void Runner::write_taps(const AudioBlock& block, int offset, Slice slice) {
  const Buses& buses = shared_.buses;
  for (const auto& tap : patch_->taps) {
    if (tap->bus() == TapBus::sources || tap->bus() == TapBus::sides) {
      Signal scratch;
      tap->write(step_ * step_frames + slice.begin, slice.size(), [&](int port) {
        return fold(tap->bus(), port, slice, scratch).data() + slice.begin;
      });
      continue;
    }
    const std::span<const Signal> signals =
        tap->bus() == TapBus::headphones ? std::span<const Signal>(buses.phones)
                                         : std::span(buses.speakers).first(shared_.outputs.count());
    tap->write(step_ * step_frames + slice.begin, slice.size(), [&](int port) {
      if (tap->bus() == TapBus::inputs)
        return input(block, offset, slice, port, patch_->replays.size());
      return (port < std::ssize(signals) ? signals[port] : silence).data() + slice.begin;
    });
  }
}

const Signal& Runner::fold(TapBus bus, int port, Slice slice, Signal& scratch) const {
  scratch = {};
  if (bus == TapBus::sides) {
    for (const auto& [channel, gains] : plan_->sides)
      kernels.add_scaled(shared_.buses.speakers[channel], {gains[port], 0}, scratch, slice);
    return scratch;
  }
  const Node* node = plan_->source_inputs[port];
  if (!node) return silence;
  for (const Signal* outlet : node->outlets)
    kernels.add_scaled(*outlet, {1 / static_cast<float>(node->outlets.size()), 0}, scratch, slice);
  return scratch;
}

void Runner::save_state(StateTransfer& transfer) {
  keep_modulators(transfer.list);
  keep_sources(transfer.list);
  transfer.frame.store(step_ * step_frames, std::memory_order_release);
}

// Leaves all as it was between two steps: sources have last heard the modulators' old values.
void Runner::load_state(StateTransfer& transfer) {
  modulate(false);  // starts the modulators that are new
  release_knobs();
  keep_modulators(transfer.list);
  modulate(false);
  for (const Plan::Entry& entry : plan_->entries) {
    entry.source->configure(step_, fade_steps_);
    wake(entry.source->live.get());
  }
  keep_sources(transfer.list);
  release_knobs();
  transfer.frame.store(step_ * step_frames, std::memory_order_release);
}

void Runner::keep_modulators(StateList& state) {
  for (const Knob& knob : plan_->knobs) {
    state.open("modulator", knob.number);
    knob.part->modulator.keep_state(state);
    if (state.use() == StateList::Use::rejoin) knob.part->values.calm_until = step_ + fade_steps_;
  }
}

void Runner::keep_sources(StateList& state) {
  for (const Plan::Entry& entry : plan_->entries) {
    const SourcePlan& source = *entry.source;
    if (!source.find("")) continue;  // deleted, and fading out
    state.open("source", source.number, "motion");
    source.live->source.keep_state(state, step_);
    for (const NodePlan& each : source.nodes) {
      if (each.leaving || each.is_hidden() || each.live->node->state_numbers == 0) continue;
      state.open("source", source.number, each.name.empty() ? "input" : "node", each.name);
      each.live->node->keep_state(state);
    }
  }
}

}  // namespace rotunda
