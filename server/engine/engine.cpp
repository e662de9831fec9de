#include "engine/engine.h"

#include <utility>

#include "engine/engine_parts.h"
#include "engine/readings.h"

namespace rotunda {

Engine::Engine(const Value& show, EngineOptions options)
    : parts_(std::make_unique<Parts>(std::move(options))) {
  update(show);
  if (parts_->options.live) parts_->resources.never_wait();
}

Engine::~Engine() = default;

void Engine::process(const AudioBlock& block) noexcept { parts_->runner.process(block); }

void Engine::update(const Value& show, std::span<const Change> actions) {
  Handover handover = parts_->compiler.compile(show, actions, false);
  handover.landing.edits = ++parts_->edits;
  if (parts_->when_next_taken)
    handover.when_taken.push_back(std::exchange(parts_->when_next_taken, {}));
  parts_->runner.mailbox.post(std::move(handover));
}

void Engine::time_next_update(
    std::function<void(std::chrono::system_clock::time_point)> when_taken) {
  parts_->when_next_taken = std::move(when_taken);
}

void Engine::tidy() {
  const Value show = parts_->compiler.current().show;
  Handover pruned = parts_->compiler.compile(show, {}, true);
  if (pruned.has_news()) parts_->runner.mailbox.post(std::move(pruned));
  const auto finished = [](const auto& replay) { return replay->finished(); };
  const auto played = [](const auto& test) { return test->signal().finished.load(); };
  if (std::erase_if(parts_->patch.replays, finished) + std::erase_if(parts_->patch.tests, played) >
      0)
    parts_->post_patch();
  parts_->runner.mailbox.free_returned();
  parts_->resources.tidy();
}

void Engine::fade_out() {
  Handover handover;
  handover.fade_out = true;
  parts_->runner.mailbox.post(std::move(handover));
}

bool Engine::faded_out() const { return parts_->runner.faded_out.load(std::memory_order_relaxed); }

std::int64_t Engine::frames() const {
  return parts_->runner.frames.load(std::memory_order_acquire);
}

int Engine::input_count() const { return parts_->compiler.current().input_count; }
int Engine::output_count() const { return parts_->compiler.current().tuning.count; }

int Engine::latency() const {
  int slowest = 0;
  for (const auto& source : parts_->compiler.current().sources) {
    if (source) slowest = std::max(slowest, source->latency);
  }
  return slowest;
}

std::vector<std::pair<int, int>> Engine::input_latencies() const {
  std::vector<std::pair<int, int>> ranges(input_count(), {-1, 0});
  for (const auto& source : parts_->compiler.current().sources) {
    if (!source) continue;
    const int latency = whole_latency(parts_->compiler.current(), *source, parts_->options.rate);
    for (const int port : source->find("")->live->node->ports) {
      auto& [least, most] = ranges[port];
      least = least < 0 ? latency : std::min(least, latency);
      most = std::max(most, latency);
    }
  }
  return ranges;
}

Value Engine::readings() const {
  return read_values(parts_->compiler.current(), parts_->shared, parts_->options.rate);
}

Meters Engine::meters(int focus_source) const {
  return read_meters(parts_->compiler.current(), parts_->shared.outputs, focus_source);
}

std::vector<WireLevels> Engine::wire_levels() const {
  return read_wire_levels(parts_->compiler.current());
}

std::vector<float> Engine::spectrum(const std::string& address) {
  const int scope = parts_->compiler.open_scope(address);
  if (scope < 0) return {};
  return parts_->shared.scopes[scope].spectrum(parts_->scope_fft, parts_->options.rate);
}

const char* simd_name() { return kernels.name; }

}  // namespace rotunda
