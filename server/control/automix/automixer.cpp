#include "control/automix/automixer.h"

#include <cmath>

namespace rotunda {
namespace {

// Listening that nobody switched on ends this long after the last run or request for evidence.
constexpr std::chrono::minutes listening_lapse{10};

}  // namespace

Automixer::Automixer(EventLoop& loop, Services& services, const TakeSound& sound)
    : editor_(services.editor),
      hearing_(loop, sound),
      evidence_(loop, hearing_, sound),
      run_(loop, editor_, hearing_) {
  editor_.watch(*this);
  const auto give_result = [this](const MethodCall& call) { call.reply(run_.result()); };
  const auto give_evidence = [this](const MethodCall& call) {
    last_wanted_ = std::chrono::steady_clock::now();
    hearing_.start(editor_.show());
    evidence_.answer(editor_.show(), call.reply);
  };
  services.methods.push_back({"automix.result", give_result, Role::engineer});
  services.methods.push_back({"automix.evidence", give_evidence, Role::engineer});
  loop.every(std::chrono::milliseconds(50), [this] { tend(); });
}

void Automixer::follow(const DraftedEdit& edit) {
  if (edit.note.kind == EditNote::Kind::open) {
    run_.cancel("Another show was opened.");
    if (hearing_.listening()) {
      hearing_.stop();
      hearing_.prefer({}, edit.after);
    }
  }
  hearing_.follow(edit.after);
  for (const Change& action : edit.actions) {
    if (!action.address.starts_with("/automix/")) continue;
    editor_.afterwards([this, action](const WhenDone& done) { carry_out(action, done); });
  }
}

void Automixer::carry_out(const Change& command, const WhenDone& done) {
  if (command.address == "/automix/live")
    return switch_live_unmasking(editor_, read_on_or_off(command), done);
  if (command.address == "/automix/run") {
    run_.start(read_run_request(command, editor_.show()));
    last_wanted_ = std::chrono::steady_clock::now();
  } else if (command.address == "/automix/cancel") {
    run_.cancel("It was cancelled.");
  } else if (command.address == "/automix/listen") {
    told_to_listen_ = read_on_or_off(command);
    if (told_to_listen_) {
      hearing_.start(editor_.show());
    } else {
      run_.cancel("Listening was switched off.");
      hearing_.stop();
    }
  }
  done({});
}

void Automixer::tend() {
  if (!hearing_.listening()) return;
  const auto now = std::chrono::steady_clock::now();
  if (run_.active()) last_wanted_ = now;
  if (!told_to_listen_ && now > last_wanted_ + listening_lapse) return hearing_.stop();
  hearing_.tend();
  run_.tend();
}

void Automixer::report(Value& readings) const {
  Value& automix = readings.edit("automix");
  automix.edit("heard") = std::round(10 * hearing_.seconds()) / 10;
  automix.edit("unmasking") = unmasking_sources(editor_.show()).size();
  run_.report(automix);
}

}  // namespace rotunda
