#pragma once

#include <list>

#include "control/outcome.h"
#include "control/takes/recorder.h"

namespace rotunda {

// Makes one recording after another, and remembers how the last went. Control thread.
class Deck {
 public:
  // `noun` begins its messages: "The take". `address` is the command that starts it.
  Deck(std::string noun, std::string address)
      : noun_(std::move(noun)), address_(std::move(address)) {}

  // It must not be running. `done` comes once the folder is made and the first frame is known.
  void start(std::unique_ptr<Recorder> recorder, WhenDone done);
  // `done` comes once the files are closed. It also puts out the alarm.
  void stop(const WhenDone& done);
  // Ends it for a cause that the engineer did not choose.
  void abandon(const std::string& cause);
  void tend();

  Recorder* running() const { return running_.get(); }
  bool idle() const { return !running_ && closing_.empty(); }
  // The problem, from when it arises until the engineer next stops or starts.
  std::string alarm() const { return alarming_ ? problem_ : ""; }
  Value readings() const;

 private:
  struct Closing {
    std::unique_ptr<Recorder> recorder;
    std::vector<WhenDone> waiting;
  };

  void close();
  void take_report(const Recorder& recorder, const DiskReport& report);
  void raise(const std::string& problem);

  std::string noun_;
  std::string address_;
  std::unique_ptr<Recorder> running_;
  WhenDone starting_;
  std::list<Closing> closing_;

  // Of the latest.
  std::string name_;
  double seconds_ = 0;
  double lost_seconds_ = 0;
  std::string disk_problem_;
  std::string problem_;
  bool alarming_ = false;
};

}  // namespace rotunda
