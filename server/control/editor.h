#pragma once

#include <deque>
#include <filesystem>
#include <functional>
#include <span>

#include "control/edit_watcher.h"
#include "control/outcome.h"
#include "control/saver.h"
#include "control/worker.h"
#include "show/edit.h"

namespace rotunda {

// Owns the running show, and is the only way to change it. Whoever wants to know of changes keeps
// a copy of `show()` and compares it later. Control thread only.
class Editor {
 public:
  // Hands a checked show to the sound. Throws a Refusal or NotLoaded, and then has changed nothing.
  using Play = std::function<void(const Value& show, std::span<const Change> actions)>;
  // Gives the next show from the present one, or throws a Refusal. It answers for the actor's
  // rights and for a valid result, most simply through apply_edit with `rules`. It is called again
  // if a file had to be loaded, so it must own what it uses and have no other effect.
  using Rewrite = std::function<Edited(const Value& show, const EditRules& rules)>;
  // Work that an edit sets off. It must call `done` once, now or later.
  using Sequel = std::function<void(const WhenDone& done)>;

  Editor(Value show, std::filesystem::path folder, Play play, Saver& saver, EventLoop& loop);

  const Value& show() const { return show_; }
  // The same as it is to be stored: without what lasts only a moment, such as a drag's pause.
  Value lasting_show() const;
  // What the show named when the server started. Edits may name these again, wherever they lie.
  const KnownFiles& known_files() const { return known_files_; }

  // Applies all the changes or none. An edit that saves is done when the file is on disk; if only
  // the writing fails, its other changes stand. One that needs a file loaded waits for that, and
  // so do later ones to the same part of the show; all others go ahead.
  void edit(std::span<const Change> changes, const Actor& actor, const WhenDone& done,
            const EditNote& note = {});
  // The same for an edit that is a function of the show. It waits only for files of its own.
  void rewrite(Rewrite next, const Actor& actor, const WhenDone& done, const EditNote& note = {});

  // For a watcher's `follow`: runs once every watcher has followed the present edit, which is
  // answered when its sequels are done, with the first refusal among them. Calling `edit` or
  // `rewrite` from `follow` makes such a sequel. At any other time, it runs at once.
  void afterwards(Sequel sequel);

  // For EditNote::series; never 0.
  std::uint64_t new_series() { return ++last_series_; }

  // The watcher must last as long as edits are made.
  void watch(EditWatcher& watcher) { watchers_.push_back(&watcher); }
  // Adds the watchers' measured values.
  void report(Value& readings) const;

  // Refuses every edit from now on, so that none is acknowledged after the last state is written.
  void close() { closed_ = true; }

 private:
  struct Request {
    std::vector<Change> changes;
    Rewrite rewrite;  // in place of the changes
    Actor actor;
    EditNote note;
    WhenDone done;
  };

  void submit(Request request);
  void make(const Request& request);
  void finish(const WhenDone& done);
  bool must_wait(std::span<const Change> changes) const;
  void wait(Request request);
  void resume();

  Value show_;
  std::filesystem::path folder_;
  KnownFiles known_files_;
  Play play_;
  Saver& saver_;
  std::vector<EditWatcher*> watchers_;
  bool closed_ = false;
  bool following_ = false;
  int sequel_depth_ = 0;
  std::vector<Sequel> sequels_;  // of the edit being made
  std::uint64_t last_series_ = 0;
  std::deque<Request> waiting_;
  Worker loader_;
};

}  // namespace rotunda
