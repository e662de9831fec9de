#include "engine/handover.h"

#include <algorithm>
#include <utility>

namespace rotunda {

void Handover::absorb(Handover&& later) {
  if (later.plan) plan = std::move(later.plan);
  if (later.tuning) tuning = std::move(later.tuning);
  if (later.sends) sends = std::move(later.sends);
  if (later.noise) noise = later.noise;
  if (later.patch) patch = std::move(later.patch);
  if (later.saving) saving = std::move(later.saving);
  if (later.loading) loading = std::move(later.loading);
  landing.edits = std::max(landing.edits, later.landing.edits);
  parcels.resize(std::max(parcels.size(), later.parcels.size()));
  for (std::size_t index = 0; index < later.parcels.size(); ++index) {
    if (later.parcels[index]) parcels[index] = std::move(later.parcels[index]);
  }
  fade_out = fade_out || later.fade_out;
  constexpr std::size_t most_timed = 4096;  // in case audio stalls
  for (auto& report : later.when_taken) {
    if (when_taken.size() < most_timed) when_taken.push_back(std::move(report));
  }
  for (Update& update : later.updates) {
    std::size_t& index = update.target->pending;
    if (index >= updates.size() || updates[index].target != update.target) {
      index = updates.size();
      updates.emplace_back();
    }
    updates[index] = std::move(update);
  }
  for (Action& action : later.actions) {
    std::erase_if(actions, [&action](const Action& earlier) {
      return earlier.source == action.source && earlier.target == action.target &&
             earlier.slot == action.slot;
    });
    actions.push_back(std::move(action));
  }
}

bool Handover::has_news() const {
  return plan || std::ranges::any_of(parcels, [](const auto& parcel) { return parcel != nullptr; });
}

Mailbox::~Mailbox() {
  delete waiting_.load();
  free_returned();
}

void Mailbox::post(Handover&& handover) {
  std::unique_ptr<Handover> merged(waiting_.exchange(nullptr, std::memory_order_acquire));
  if (!merged) merged = std::make_unique<Handover>();
  merged->absorb(std::move(handover));
  waiting_.store(merged.release(), std::memory_order_release);
  free_returned();
}

void Mailbox::free_returned() {
  Handover* handover = returned_.exchange(nullptr, std::memory_order_acquire);
  while (handover) {
    for (const auto& report : handover->when_taken) report(handover->taken_at);
    if (noting_ && handover->landing.edits > 0) landings_.push_back(handover->landing);
    delete std::exchange(handover, handover->next);
  }
}

void Mailbox::note_landings(bool wanted) {
  noting_ = wanted;
  landings_.clear();
}

std::vector<Landing> Mailbox::take_landings() {
  free_returned();
  std::ranges::sort(landings_, {}, &Landing::frame);
  return std::exchange(landings_, {});
}

void Mailbox::give_back(Handover* handover) {
  if (!handover->when_taken.empty()) handover->taken_at = std::chrono::system_clock::now();
  handover->next = returned_.load(std::memory_order_relaxed);
  while (!returned_.compare_exchange_weak(handover->next, handover, std::memory_order_release,
                                          std::memory_order_relaxed)) {
  }
}

}  // namespace rotunda
