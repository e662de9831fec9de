#pragma once

#include "engine/engine.h"
#include "engine/handover.h"
#include "mix/outputs.h"

namespace rotunda {

// The audio thread's half of the engine: the sample clock, and the plan that is playing.
class Runner {
 public:
  Runner(double rate, bool fade_in);

  void process(const AudioBlock& block) noexcept;

  // These are shared with the control thread.
  Buses buses;
  Outputs outputs;
  Mailbox mailbox;
  std::atomic<bool> faded_out{false};

 private:
  void begin_step();
  void adopt(Handover& handover);
  void run(const AudioBlock& block, int offset, Slice slice);
  void publish_meters();

  int fade_steps_;
  float meter_fall_;
  bool stopping_ = false;
  std::int64_t step_ = 0;
  int frame_ = 0;  // within the step
  std::unique_ptr<Plan> plan_;
  std::unique_ptr<OutputTuning> tuning_;
};

}  // namespace rotunda
