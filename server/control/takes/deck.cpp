#include "control/takes/deck.h"

#include <fmt/core.h>

#include <cmath>

#include "control/log.h"
#include "protocol/text.h"

namespace rotunda {

void Deck::start(std::unique_ptr<Recorder> recorder, WhenDone done) {
  running_ = std::move(recorder);
  starting_ = std::move(done);
  name_ = disk_problem_ = problem_ = "";
  seconds_ = lost_seconds_ = 0;
  alarming_ = false;
}

void Deck::stop(const WhenDone& done) {
  alarming_ = false;
  const WhenDone starting = std::exchange(starting_, {});
  close();
  if (closing_.empty()) {
    done({});
  } else {
    closing_.back().waiting.push_back(done);
  }
  if (starting) starting({});
}

void Deck::abandon(const std::string& cause) {
  if (!running_) return;
  close();
  raise(fmt::format("{} has stopped: {}.", noun_, cause));
  if (starting_) std::exchange(starting_, {})(Refusal(address_, cause));
}

void Deck::close() {
  if (!running_) return;
  running_->stop();
  closing_.push_back({std::move(running_), {}});
}

void Deck::tend() {
  if (running_) {
    try {
      running_->tend();
      const DiskReport report = running_->report();
      if (report.finished) {
        disk_problem_ = report.problem;
        throw Refusal("", report.problem);
      }
      take_report(*running_, report);
      if (starting_ && running_->begun() && !name_.empty()) {
        log_info(fmt::format("{} {} has begun", noun_, quote(name_)));
        std::exchange(starting_, {})({});
      }
    } catch (const Refusal& refusal) {
      abandon(refusal.cause());
    }
  }
  while (!closing_.empty()) {
    const DiskReport report = closing_.front().recorder->report();
    if (!running_ && closing_.size() == 1) take_report(*closing_.front().recorder, report);
    if (!report.finished) break;
    const Closing closed = std::move(closing_.front());
    closing_.pop_front();
    if (closed.recorder->begun() && !report.name.empty()) {
      log_info(fmt::format("{} {} has ended, after {:.1f} s", noun_, quote(report.name),
                           closed.recorder->seconds()));
    }
    for (const WhenDone& done : closed.waiting) done({});
  }
}

void Deck::take_report(const Recorder& recorder, const DiskReport& report) {
  name_ = report.name;
  seconds_ = recorder.seconds();
  lost_seconds_ = static_cast<double>(report.lost) / recorder.rate();
  if (std::exchange(disk_problem_, report.problem) == report.problem) return;
  if (!report.problem.empty()) {
    raise(fmt::format("{} is not whole: {}.", noun_, report.problem));
  } else if (running_) {
    problem_.clear();  // only text was held up, and it has been written since
  }
}

void Deck::raise(const std::string& problem) {
  log_warning(problem);
  problem_ = problem;
  alarming_ = true;
}

Value Deck::readings() const {
  return Value::object({{"recording", running_ != nullptr},
                        {"name", name_},
                        {"seconds", std::floor(10 * seconds_) / 10},
                        {"lost", std::ceil(1000 * lost_seconds_) / 1000},
                        {"problem", problem_}});
}

}  // namespace rotunda
