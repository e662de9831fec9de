#include "control/automix/run.h"

#include <algorithm>
#include <cmath>

#include "control/automix/background.h"
#include "control/log.h"

namespace rotunda {

AutomixRun::AutomixRun(EventLoop& loop, Editor& editor, MixHearing& hearing)
    : editor_(editor), hearing_(hearing), worker_(loop) {
  lower_priority(worker_);
}

AutomixRun::~AutomixRun() {
  if (search_) search_->cancelled = true;
}

void AutomixRun::start(RunRequest request) {
  constexpr const char* address = "/automix/run";
  if (active()) throw Refusal(address, "a run is under way; cancel it first");
  const Value& show = editor_.show();
  if (show["source"].members().empty()) throw Refusal(address, "the show has no sources");
  hearing_.prefer(request.sources, show);
  const Lineup lineup = line_up(show, hearing_, request.sources);
  awaited_.clear();
  for (const AutomixTrack& track : lineup.tracks) {
    if (!track.start.pinned) awaited_.push_back(track.source);
  }
  if (awaited_.empty())
    throw Refusal(address, "no source can be placed." + describe_skipped(lineup.skipped));
  request_ = std::move(request);
  search_.reset();
  outcome_.clear();
  state_ = State::listening;
  tend();
}

void AutomixRun::cancel(const std::string& cause) {
  if (!active()) return;
  if (search_) search_->cancelled = true;
  end(State::cancelled, cause + " Nothing was changed.");
}

void AutomixRun::tend() {
  if (state_ == State::listening && share_heard() >= 1) search();
}

double AutomixRun::share_heard() const {
  double least = hearing_.seconds();
  for (const int source : awaited_) {
    if (hearing_.id_of(source) != 0) least = std::min(least, hearing_.seconds_of(source));
  }
  return std::min(1.0, least / request_.seconds);
}

void AutomixRun::search() {
  state_ = State::searching;
  searched_show_ = editor_.show();
  seconds_ = hearing_.seconds();
  search_ = std::make_shared<AutomixSearch>();
  search_->lineup = line_up(searched_show_, hearing_, request_.sources);
  for (const int source : awaited_) {
    if (!searched_show_["source"].find(std::to_string(source)))
      search_->lineup.skipped[source] = "it was deleted meanwhile";
  }
  worker_.run(search_job(search_, searched_show_, request_, hearing_),
              [this, own = search_](const auto& failure) {
                if (own->cancelled) return;
                if (failure) return end(State::failed, *failure);
                land();
              });
}

void AutomixRun::end(State state, std::string outcome) {
  state_ = state;
  outcome_ = std::move(outcome);
  searched_show_ = {};
  ++runs_;
  log_info("Automix: " + outcome_);
}

void AutomixRun::report(Value& automix) const {
  constexpr std::array names{"idle", "listening", "searching", "done", "cancelled", "failed"};
  double progress = state_ == State::listening ? share_heard() : 0;
  Value::Items costs;
  if (search_) {
    const std::lock_guard lock(search_->mutex);
    progress = state_ == State::done ? 1 : search_->done;
    for (const double cost : search_->costs) costs.emplace_back(std::round(1e5 * cost) / 1e5);
  }
  automix.edit("state") = names[static_cast<int>(state_)];
  automix.edit("progress") = std::round(100 * progress) / 100;
  automix.edit("costs") = Value::list(std::move(costs));
  automix.edit("outcome") = outcome_;
  automix.edit("runs") = runs_;
}

}  // namespace rotunda
