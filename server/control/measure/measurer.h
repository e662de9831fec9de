#pragma once

#include "control/measure/measure_run.h"
#include "control/services.h"

namespace rotunda {

// Carries out the commands under /measure, and keeps the last survey. A command that cannot be
// carried out is refused, but the rest of its edit stands. Control thread.
class Measurer final : public EditWatcher {
 public:
  // It watches the editor, adds its method and sets its own timer.
  Measurer(EventLoop& loop, Services& services, TakeSound sound);

  void follow(const DraftedEdit& edit) override;
  void report(Value& readings) const override;

  void stop() { end_run("cancelled", "Stopped: the server is stopping."); }

 private:
  void start(const Change& command);
  void apply(const Change& command, const Actor& actor, const WhenDone& done);
  void tend();
  void end_run(std::string_view state, const std::string& outcome);

  Editor& editor_;
  TakeSound sound_;
  std::optional<MeasureRun> run_;
  std::shared_ptr<const MicrophoneSurvey> survey_ = std::make_shared<MicrophoneSurvey>();
  std::string_view state_ = "idle";
  std::string outcome_;
  int runs_ = 0;
  mutable Value survey_readings_;  // null until they are next asked for
  Worker worker_;
};

}  // namespace rotunda
