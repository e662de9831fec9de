#pragma once

#include <atomic>
#include <mutex>

#include "control/automix/lineup.h"
#include "control/automix/run_request.h"

namespace rotunda {

// What a run shares with its worker.
struct AutomixSearch {
  Lineup lineup;  // constant once the job is given
  std::atomic<bool> cancelled = false;

  std::mutex mutex;  // guards these two, and is held only to copy them
  double done = 0;
  std::vector<double> costs;

  // The worker's until its job ends.
  MixReport report;
  // The edit for the tracks that are `kept`. Call it on the control thread.
  std::function<std::vector<Change>(const Value& show, const std::vector<bool>& kept)> changes;
};

// Takes what it needs of the show and the sound now. The job throws if all was silent.
Worker::Job search_job(const std::shared_ptr<AutomixSearch>& search, const Value& show,
                       const RunRequest& request, const MixHearing& hearing);

}  // namespace rotunda
