#pragma once

#include "engine/engine.h"
#include "engine/handover.h"

namespace rotunda {

// The audio thread's half of the engine: the sample clock, and the plan that is playing.
class Runner {
 public:
  Runner(const EngineOptions& options, Shared& shared);

  void process(const AudioBlock& block) noexcept;

  // These are shared with the control thread.
  Mailbox mailbox;
  std::atomic<bool> faded_out{false};
  std::atomic<std::int64_t> frames{0};  // made so far

 private:
  void begin_step();
  void adopt(Handover& handover);
  void act(const Handover::Action& action);
  void modulate(bool advancing);
  void release_knobs();
  void wake(LiveSource* source);
  void run_sources(const AudioBlock& block, int offset, Slice slice);
  void run_buses(Slice slice);
  void write_outputs(const AudioBlock& block, int offset, Slice slice) const;
  void publish_meters();

  // ---- runner_takes.cpp
  // The slice of an input, from its start, as the first `replays` of them leave it.
  const float* input(const AudioBlock& block, int offset, Slice slice, int port,
                     std::size_t replays) const;
  void run_replays(const AudioBlock& block, int offset, Slice slice);
  void write_taps(const AudioBlock& block, int offset, Slice slice);
  // A port of `sources` or `sides`, which it may mix in `scratch`.
  const Signal& fold(TapBus bus, int port, Slice slice, Signal& scratch) const;
  void save_state(StateTransfer& transfer);
  void load_state(StateTransfer& transfer);
  void keep_modulators(StateList& state);
  void keep_sources(StateList& state);

  Shared& shared_;
  double rate_;
  int fade_steps_;
  int first_step_;  // of motion and modulation
  float meter_fall_;
  bool stopping_ = false;
  std::int64_t opening_step_;  // on which nothing fades
  std::int64_t step_;
  int frame_ = 0;  // within the step
  std::unique_ptr<Plan> plan_;
  std::unique_ptr<OutputTuning> tuning_;
  std::unique_ptr<SendList> sends_ = std::make_unique<SendList>();
  std::unique_ptr<PortPatch> patch_ = std::make_unique<PortPatch>();
  std::shared_ptr<StateTransfer> saving_;
  bool save_due_ = false;
};

}  // namespace rotunda
