#include "control/measure/measurer.h"

#include "control/automix/background.h"
#include "control/measure/report.h"
#include "control/rpc_methods.h"

namespace rotunda {

Measurer::Measurer(EventLoop& loop, Services& services, TakeSound sound)
    : editor_(services.editor), sound_(std::move(sound)), worker_(loop) {
  lower_priority(worker_);
  editor_.watch(*this);
  const auto give_result = [this](const MethodCall& call) {
    const Value& words = call.params["choice"];
    if (!words.is_null() && !words.is_text())
      throw Refusal("choice", "expected text, as /measure/apply takes it");
    const MeasureChoice choice = read_measure_choice({"choice", words}, editor_.show());
    call.reply(describe_survey(*survey_, editor_.show(), choice, true));
  };
  services.methods.push_back({"measure.result", give_result, Role::engineer});
  loop.every(std::chrono::milliseconds(10), [this] { tend(); });
}

void Measurer::follow(const DraftedEdit& edit) {
  if (!edit.before["speaker"].shares(edit.after["speaker"]) ||
      !edit.before["rig"].shares(edit.after["rig"]) ||
      edit.before["master"]["align"] != edit.after["master"]["align"]) {
    survey_readings_ = {};
  }
  if (edit.note.kind == EditNote::Kind::open) {
    end_run("cancelled", "Stopped: a show was opened.");
    survey_ = std::make_shared<MicrophoneSurvey>();  // that show may be for another hall
    survey_readings_ = {};
  }
  if (const std::string cause = run_ ? run_->obstacle(edit.after) : ""; !cause.empty())
    end_run("cancelled", "Stopped: " + cause + ".");
  for (const Change& action : edit.actions) {
    if (action.address == "/measure/cancel" || action.address == "/rig/stop") {
      end_run("cancelled", "It was cancelled.");
    } else if (action.address == "/rig/walk" ||
               (action.address == "/rig/noise" && action.value.boolean())) {
      end_run("cancelled", "Stopped: pink noise was started.");
    } else if (action.address.starts_with("/measure/")) {
      editor_.afterwards([this, action, actor = edit.actor](const WhenDone& done) {
        if (action.address == "/measure/apply") return apply(action, actor, done);
        start(action);
        done({});
      });
    }
  }
}

void Measurer::start(const Change& command) {
  const MeasureRequest request = read_measure_request(command, editor_.show());
  if (run_) throw Refusal(command.address, "a measurement is running; cancel it first");
  run_.emplace(request, editor_.show(), sound_, request.keep ? *survey_ : MicrophoneSurvey());
  state_ = "measuring";
  outcome_.clear();
}

void Measurer::apply(const Change& command, const Actor& actor, const WhenDone& done) {
  const MeasureChoice choice = read_measure_choice(command, editor_.show());
  if (run_) throw Refusal(command.address, "a measurement is running");
  if (advise_on_rig(*survey_, editor_.show(), choice).speakers.empty())
    throw Refusal(command.address, "no speaker has been measured, so there is nothing to apply");
  editor_.rewrite(
      [survey = survey_, choice](const Value& show, const EditRules& rules) {
        return apply_edit(show, advised_changes(advise_on_rig(*survey, show, choice)), rules);
      },
      actor, done, {.label = "Measured tuning"});
}

void Measurer::tend() {
  try {
    if (!run_ || !run_->tend(editor_.show(), worker_)) return;
  } catch (const Refusal& refusal) {
    return end_run("failed", "Stopped: " + refusal.cause() + ".");
  }
  survey_ = std::make_shared<MicrophoneSurvey>(std::move(run_->survey()));
  survey_readings_ = {};
  end_run(count_heard(*survey_) > 0 ? "done" : "failed", summarise_survey(*survey_));
}

void Measurer::end_run(std::string_view state, const std::string& outcome) {
  if (!run_) return;
  run_->stop_listening();
  run_.reset();
  state_ = state;
  outcome_ = outcome;
  ++runs_;
}

void Measurer::report(Value& readings) const {
  if (survey_readings_.is_null())
    survey_readings_ = survey_readings(describe_survey(*survey_, editor_.show(), {}, false));
  Value& measure = readings.edit("measure") = survey_readings_;
  measure.edit("state") = state_;
  measure.edit("progress") = run_               ? std::round(100 * run_->progress()) / 100
                             : state_ == "done" ? 1
                                                : 0;
  measure.edit("sweeping") = run_ ? run_->sweeping() : 0;
  measure.edit("outcome") = outcome_;
  measure.edit("runs") = runs_;
}

}  // namespace rotunda
