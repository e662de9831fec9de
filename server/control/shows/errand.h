#pragma once

#include <memory>
#include <utility>

#include "control/outcome.h"
#include "control/worker.h"

namespace rotunda {

// Runs `job` on the worker, and gives `finish` its result or its refusal on the control thread. The
// result may hold Values, as it is moved across whole; the job must share none with the caller.
template <typename Result>
void run_errand(Worker& worker, std::function<Result()> job,
                std::function<void(Result, const Outcome&)> finish) {
  const auto ending = std::make_shared<std::pair<Result, Outcome>>();
  worker.run(
      [ending, job = std::move(job)] {
        try {
          ending->first = job();
        } catch (const Refusal& refusal) {
          ending->second = refusal;
        }
      },
      [ending, finish = std::move(finish)](const std::optional<std::string>& failure) {
        finish(std::exchange(ending->first, {}), failure ? Refusal("", *failure) : ending->second);
      });
}

}  // namespace rotunda
