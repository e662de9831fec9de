// What recordings and takes ask of the engine. Control thread.

#include "engine/engine_parts.h"

namespace rotunda {

void Engine::Parts::post_patch(Handover handover) {
  handover.patch = std::make_unique<PortPatch>(patch);
  runner.mailbox.post(std::move(handover));
}

void Engine::add_taps(std::span<const std::shared_ptr<AudioTap>> taps) {
  parts_->patch.taps.insert(parts_->patch.taps.end(), taps.begin(), taps.end());
  parts_->post_patch();
}

void Engine::remove_taps(std::span<const std::shared_ptr<AudioTap>> taps) {
  for (const auto& tap : taps) std::erase(parts_->patch.taps, tap);
  parts_->post_patch();
}

std::uint64_t Engine::edits() const { return parts_->edits; }

void Engine::note_landings(bool wanted) { parts_->runner.mailbox.note_landings(wanted); }

std::vector<Landing> Engine::take_landings() { return parts_->runner.mailbox.take_landings(); }

std::shared_ptr<StateTransfer> Engine::save_state() {
  constexpr std::size_t keys_for_each = 6;
  constexpr std::size_t numbers_for_each = 128;
  // With room to spare, for what edits add before the audio thread comes to it.
  std::size_t things = most_modulators + most_sources;
  std::size_t numbers = 65536;
  for (const auto& source : parts_->compiler.current().sources) {
    if (!source) continue;
    things += source->nodes.size();
    for (const NodePlan& each : source->nodes) numbers += each.live->node->state_numbers;
  }
  Handover handover;
  auto transfer = handover.saving = std::make_shared<StateTransfer>(
      StateList(things * keys_for_each, numbers + things * numbers_for_each));
  parts_->runner.mailbox.post(std::move(handover));
  return transfer;
}

std::shared_ptr<StateTransfer> Engine::load_state(
    StateList state, std::span<const std::shared_ptr<InputReplay>> inputs) {
  for (const auto& replay : inputs) {
    if (parts_->disk) parts_->disk->add(replay->stream());
    parts_->patch.replays.push_back(replay);
  }
  Handover handover;
  auto transfer = handover.loading = std::make_shared<StateTransfer>(std::move(state));
  parts_->post_patch(std::move(handover));
  return transfer;
}

}  // namespace rotunda
