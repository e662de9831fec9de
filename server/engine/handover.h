#pragma once

#include <chrono>
#include <functional>

#include "engine/plan.h"
#include "mix/output_tuning.h"

namespace rotunda {

// Everything that lands on one grid step. The audio thread swaps each part for what it replaces,
// so the same object carries the old parts back to be freed.
struct Handover {
  struct Update {
    std::shared_ptr<LiveSource> source;  // null for what is shared
    std::shared_ptr<Tunable> target;
    Settings settings;
  };
  struct Action {
    std::shared_ptr<LiveSource> source;
    std::shared_ptr<LiveNode> target;  // null to restart the source's motion
    std::size_t slot;
    double value;
  };

  // Takes in what came later; for each thing, the later value wins.
  void absorb(Handover&& later);

  bool has_news() const;

  std::unique_ptr<Plan> plan;
  std::unique_ptr<OutputTuning> tuning;
  std::vector<std::unique_ptr<Section::Parcel>> parcels;  // by section; null for no change
  std::vector<Update> updates;
  std::vector<Action> actions;
  bool fade_out = false;
  // Called on the control thread, with the time that the audio thread wrote.
  std::vector<std::function<void(std::chrono::system_clock::time_point)>> when_taken;
  std::chrono::system_clock::time_point taken_at;
  Handover* next = nullptr;  // among those on their way back
};

// Passes handovers between the two threads. At most one waits, and newer ones merge into it: so
// nothing ever fills up, memory stays bounded while audio is stalled, and the last value is kept.
class Mailbox {
 public:
  ~Mailbox();

  // ---- Control thread.
  void post(Handover&& handover);
  void free_returned();

  // ---- Audio thread.
  Handover* take() {
    if (!waiting_.load(std::memory_order_relaxed)) return nullptr;
    return waiting_.exchange(nullptr, std::memory_order_acquire);
  }
  void give_back(Handover* handover);

 private:
  std::atomic<Handover*> waiting_{nullptr};
  std::atomic<Handover*> returned_{nullptr};
};

}  // namespace rotunda
