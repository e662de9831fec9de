#pragma once

#include <chrono>
#include <functional>
#include <optional>

#include "engine/audio_tap.h"
#include "engine/input_replay.h"
#include "engine/landing.h"
#include "engine/plan.h"
#include "engine/state_transfer.h"
#include "mix/outputs/sends.h"

namespace rotunda {

// What listens to the ports, and what stands in for them.
struct PortPatch {
  std::vector<std::shared_ptr<AudioTap>> taps;
  std::vector<std::shared_ptr<InputReplay>> replays;  // oldest first
  std::vector<std::shared_ptr<TestPlayback>> tests;
};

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
  std::unique_ptr<SendList> sends;
  std::optional<NoiseCommand> noise;
  std::vector<std::unique_ptr<Section::Parcel>> parcels;  // by section; null for no change
  std::vector<Update> updates;
  std::vector<Action> actions;
  std::unique_ptr<PortPatch> patch;
  std::shared_ptr<StateTransfer> saving;
  std::shared_ptr<StateTransfer> loading;
  Landing landing;  // the audio thread fills in the frame; no edits, if it holds none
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
  void note_landings(bool wanted);
  std::vector<Landing> take_landings();

  // ---- Audio thread.
  Handover* take() {
    if (!waiting_.load(std::memory_order_relaxed)) return nullptr;
    return waiting_.exchange(nullptr, std::memory_order_acquire);
  }
  void give_back(Handover* handover);

 private:
  std::atomic<Handover*> waiting_{nullptr};
  std::atomic<Handover*> returned_{nullptr};
  bool noting_ = false;  // these two are the control thread's
  std::vector<Landing> landings_;
};

}  // namespace rotunda
