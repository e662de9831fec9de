#pragma once

#include "control/automix/evidence.h"
#include "control/automix/live_switch.h"
#include "control/automix/run.h"

namespace rotunda {

// Carries out the commands under /automix, and answers its methods. A command that cannot be
// carried out is refused, but the rest of its edit or cue stands. Control thread.
class Automixer final : public EditWatcher {
 public:
  // It watches the editor, adds its methods and sets its own timer.
  Automixer(EventLoop& loop, Services& services, const TakeSound& sound);

  void follow(const DraftedEdit& edit) override;
  void report(Value& readings) const override;

  void stop() { run_.cancel("The server is stopping."); }

 private:
  void carry_out(const Change& command, const WhenDone& done);
  void tend();

  Editor& editor_;
  MixHearing hearing_;
  bool told_to_listen_ = false;
  std::chrono::steady_clock::time_point last_wanted_;
  MixEvidence evidence_;
  AutomixRun run_;
};

}  // namespace rotunda
