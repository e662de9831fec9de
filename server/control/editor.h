#pragma once

#include <deque>
#include <filesystem>
#include <functional>
#include <span>

#include "control/edit_watcher.h"
#include "control/outcome.h"
#include "control/saver.h"
#include "control/worker.h"

namespace rotunda {

// Owns the running show, and is the only way to change it. Whoever wants to know of changes keeps
// a copy of `show()` and compares it later. Control thread only.
class Editor {
 public:
  // Hands a checked show to the sound. Throws a Refusal or NotLoaded, and then has changed nothing.
  using Play = std::function<void(const Value& show, std::span<const Change> actions)>;

  Editor(Value show, std::filesystem::path folder, Play play, Saver& saver, EventLoop& loop);

  const Value& show() const { return show_; }

  // Applies all the changes or none. An edit that saves is done when the file is on disk; if only
  // the writing fails, its other changes stand. One that needs a file loaded waits for that, and
  // so do later ones to the same part of the show; all others go ahead.
  void edit(std::span<const Change> changes, const Actor& actor, const WhenDone& done);

  // The watcher must last as long as edits are made.
  void watch(EditWatcher& watcher) { watchers_.push_back(&watcher); }
  // Adds the watchers' measured values.
  void report(Value& readings) const;

  // Refuses every edit from now on, so that none is acknowledged after the last state is written.
  void close() { closed_ = true; }

 private:
  struct Waiting {
    std::vector<Change> changes;
    Actor actor;
    WhenDone done;
  };

  bool must_wait(std::span<const Change> changes) const;
  void wait(std::span<const Change> changes, const Actor& actor, const WhenDone& done);
  void resume();

  Value show_;
  std::filesystem::path folder_;
  Play play_;
  Saver& saver_;
  std::vector<EditWatcher*> watchers_;
  bool closed_ = false;
  std::deque<Waiting> waiting_;
  Worker loader_;
};

}  // namespace rotunda
