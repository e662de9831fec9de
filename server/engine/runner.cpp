// The clock, and what is done to each slice of sound.

#include "engine/runner.h"

#include <algorithm>

#include "dsp/flush_denormals.h"

namespace rotunda {
namespace {

constexpr double opening_fade_milliseconds = 500;

void write_ports(std::span<const Signal> signals, std::span<float* const> ports, int offset,
                 Slice slice) {
  for (std::size_t port = 0; port < ports.size(); ++port) {
    if (!ports[port]) continue;
    const Signal& signal = port < signals.size() ? signals[port] : silence;
    std::copy_n(signal.data() + slice.begin, slice.size(), ports[port] + offset);
  }
}

}  // namespace

Runner::Runner(const EngineOptions& options, Shared& shared)
    : shared_(shared),
      rate_(options.rate),
      fade_steps_(steps_in(fade_milliseconds, rate_)),
      first_step_(options.common_latency / step_frames),
      meter_fall_(meter_fall(rate_)),
      opening_step_(options.take_start.value_or(0) / step_frames),
      step_(opening_step_) {
  shared_.outputs.fade(1, options.live ? steps_in(opening_fade_milliseconds, rate_) : 0);
}

void Runner::process(const AudioBlock& block) noexcept {
  const FlushDenormals flush;
  for (int offset = 0; offset < block.frames;) {
    if (frame_ == 0) begin_step();
    const Slice slice{frame_, std::min(step_frames, frame_ + block.frames - offset)};
    run_replays(block, offset, slice);
    run_sources(block, offset, slice);
    run_buses(slice);
    write_taps(block, offset, slice);
    write_outputs(block, offset, slice);
    offset += slice.size();
    frame_ = slice.end % step_frames;
    if (frame_ == 0 && ++step_ % meter_steps == 0) publish_meters();
  }
  frames.store(step_ * step_frames + frame_, std::memory_order_release);
}

void Runner::run_sources(const AudioBlock& block, int offset, Slice slice) {
  Buses& buses = shared_.buses;
  for (const int port : plan_->ports) {
    kernels.admit(input(block, offset, slice, port, patch_->replays.size()), buses.ports[port],
                  slice);
  }
  for (Node* input : plan_->inputs) input->run(slice);
  for (const Knob& knob : plan_->knobs) {
    if (!knob.follows.empty()) knob.part->modulator.listen(knob.follows, slice);
  }

  std::fill_n(buses.speakers.begin(), shared_.outputs.count(), Signal{});
  if (buses.has_unaligned) std::fill_n(buses.unaligned.begin(), shared_.outputs.count(), Signal{});
  if (buses.ambisonic_order > 0) buses.ambisonic = {};
  buses.phones = {};
  for (const Plan::Entry& entry : plan_->entries) {
    if (entry.busy) entry.source->run(slice);
  }
  kernels.measure(plan_->probes, slice);
}

// Points come last, because a listener hears them directly and all else through the speakers.
void Runner::run_buses(Slice slice) {
  Signal* speakers = shared_.buses.speakers.data();
  kernels.mix(plan_->field_sends, step_, speakers, slice);
  for (const Plan::Timetable& timetable : plan_->timetables) timetable.bus->run(speakers, slice);
  for (const auto& part : shared_.sections) part.section->add_field(slice);
  for (const auto& part : shared_.sections) part.section->hear_field(slice);
  kernels.mix(plan_->point_sends, step_, speakers, slice);
  for (const Plan::Timetable& timetable : plan_->timetables)
    timetable.bus->run_points(speakers, slice);
  run_sends(*sends_, shared_.outputs, slice);
  shared_.outputs.mix_feeds(shared_.buses, slice);
  shared_.gather_solos(slice);
  for (const auto& part : shared_.sections) part.section->hear_all(slice);
  shared_.outputs.run(shared_.buses, patch_->tests, slice);
  for (const auto& [signal, emitter, scope] : plan_->watches)
    scope->write(signal ? *signal : *emitter->inlets[0], slice);
}

void Runner::write_outputs(const AudioBlock& block, int offset, Slice slice) const {
  const Buses& buses = shared_.buses;
  write_ports(std::span(buses.speakers).first(shared_.outputs.count()), block.outputs, offset,
              slice);
  write_ports(buses.phones, block.phones, offset, slice);
  write_ports(buses.ambisonic, block.ambisonic, offset, slice);
}

void Runner::publish_meters() {
  for (const Plan::Entry& entry : plan_->entries) {
    LiveSource& live = *entry.source->live;
    const Scene& scene = live.source.scene();
    live.level.set(scene.level);
    live.show_position(scene.placement.position);
    live.resting.store(live.source.motion().paused(), std::memory_order_release);
  }
  for (OutletMeter* meter : plan_->meters)
    meter->level.rise_or_fall(meter->peak.take(), meter_fall_);
  shared_.outputs.publish_meters(meter_fall_);
}

}  // namespace rotunda
