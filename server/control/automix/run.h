#pragma once

#include "control/automix/search.h"
#include "control/editor.h"

namespace rotunda {

// One run at a time: it waits to hear enough, searches on a worker, and then makes one edit.
// Control thread.
class AutomixRun {
 public:
  AutomixRun(EventLoop& loop, Editor& editor, MixHearing& hearing);
  ~AutomixRun();

  void start(RunRequest request);  // throws a Refusal
  // It is over at once, and the worker gives up at its next step. With no run, nothing happens.
  void cancel(const std::string& cause);
  void tend();

  bool active() const { return state_ == State::listening || state_ == State::searching; }
  void report(Value& automix) const;
  const Value& result() const { return result_; }

 private:
  enum class State { idle, listening, searching, done, cancelled, failed };

  double share_heard() const;
  void search();
  void end(State state, std::string outcome);

  // ---- run_landing.cpp
  std::string what_overtook(const Value& show, std::size_t track) const;
  void land();
  void conclude(const SkippedSources& skipped, const std::vector<int>& placed);

  Editor& editor_;
  MixHearing& hearing_;
  State state_ = State::idle;
  RunRequest request_;
  std::vector<int> awaited_;               // sources, which must each be heard for long enough
  Value searched_show_;                    // as the search began
  std::shared_ptr<AutomixSearch> search_;  // of this run, or of the last
  double seconds_ = 0;                     // that it searched on
  std::string outcome_;
  int runs_ = 0;
  Value result_;
  Worker worker_;
};

}  // namespace rotunda
