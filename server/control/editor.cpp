#include "control/editor.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "formats/resources.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

// Calls `done`, with the first refusal, once the result has been called `count` times.
WhenDone when_all_done(std::size_t count, const WhenDone& done) {
  struct Tally {
    std::size_t left;
    Outcome first;
  };
  return [tally = std::make_shared<Tally>(Tally{count, {}}), done](const Outcome& fault) {
    if (!tally->first) tally->first = fault;
    if (--tally->left == 0) done(tally->first);
  };
}

// Resumed unsaved changes may have dropped a file that reverting brings back.
KnownFiles files_known_at_start(const Value& show, const std::filesystem::path& folder,
                                const Saver& saver) {
  KnownFiles files = files_of_show(show, folder);
  const std::filesystem::path& own = saver.home().file;
  if (own.empty() || saver.is_saved(show)) return files;
  try {
    files.merge(files_of_show(load_show(own), own.parent_path()));
    return files;
  } catch (const Refusal&) {
    return files;  // it cannot be reverted to
  }
}

}  // namespace

Editor::Editor(Value show, std::filesystem::path folder, Play play, Saver& saver, EventLoop& loop)
    : show_(std::move(show)),
      folder_(std::move(folder)),
      known_files_(files_known_at_start(show_, folder_, saver)),
      play_(std::move(play)),
      saver_(saver),
      loader_(loop) {}

Value Editor::lasting_show() const {
  Value show = show_;
  for (const EditWatcher* watcher : watchers_) watcher->leave_out(show);
  return show;
}

void Editor::edit(std::span<const Change> changes, const Actor& actor, const WhenDone& done,
                  const EditNote& note) {
  submit({{changes.begin(), changes.end()}, {}, actor, note, done});
}

void Editor::rewrite(Rewrite next, const Actor& actor, const WhenDone& done, const EditNote& note) {
  submit({{}, std::move(next), actor, note, done});
}

void Editor::afterwards(Sequel sequel) {
  if (following_) return sequels_.push_back(std::move(sequel));
  sequel([](const Outcome& /*fault*/) {});
}

void Editor::submit(Request request) {
  if (following_) {
    return afterwards([this, request = std::move(request)](const WhenDone& done) mutable {
      request.done = [own = request.done, done](const Outcome& fault) {
        own(fault);
        done(fault);
      };
      submit(std::move(request));
    });
  }
  if (!closed_ && must_wait(request.changes)) return wait(std::move(request));
  const auto abandon = [this] {
    following_ = false;
    sequels_.clear();
  };
  try {
    for (const EditWatcher* watcher : watchers_) watcher->renew(request.actor);
    make(request);
  } catch (const NotLoaded& file) {
    abandon();
    loader_.run(file.load, [this](const auto& /*failure*/) { resume(); });
    return wait(std::move(request));
  } catch (const Refusal& refusal) {
    abandon();
    return request.done(refusal);
  } catch (const std::exception& error) {
    abandon();
    return request.done(Refusal("", error.what()));
  }
  finish(request.done);
}

void Editor::make(const Request& request) {
  constexpr int deepest_sequel = 16;
  if (closed_) throw Refusal("", "the server is stopping");
  if (sequel_depth_ > deepest_sequel) throw Refusal("", "commands set each other off without end");
  const Actor& actor = request.actor;
  const EditRules rules{.role = actor.role,
                        .folder = folder_,
                        .allowance = actor.allowance,
                        .known_files = &known_files_};
  const Edited edited =
      request.rewrite ? request.rewrite(show_, rules) : apply_edit(show_, request.changes, rules);
  for (const Change& action : edited.actions) {
    if (action.address != save_address) continue;
    if (!sequels_.empty()) throw Refusal(action.address, "one edit can save only once");
    sequels_.emplace_back([this, file = saver_.choose_file(action.value.text())](
                              const WhenDone& done) { saver_.save(lasting_show(), file, done); });
  }
  const Value before = show_;
  const DraftedEdit drafted{before,         edited.show, request.changes,
                            edited.actions, actor,       request.note};
  for (EditWatcher* watcher : watchers_) watcher->check(drafted);
  play_(edited.show, edited.actions);
  show_ = edited.show;
  following_ = true;
  for (EditWatcher* watcher : watchers_) watcher->follow(drafted);
  following_ = false;
  if (request.note.kind != EditNote::Kind::open) return;
  // What still waits was meant for the show that has gone: a save would write the wrong one.
  for (Request& each : std::exchange(waiting_, {})) {
    if (each.note.kind == EditNote::Kind::open) {
      waiting_.push_back(std::move(each));
      continue;
    }
    sequels_.emplace_back([answer = std::move(each.done)](const WhenDone& done) {
      answer(Refusal("", "another show was opened while this waited for a file"));
      done({});
    });
  }
}

void Editor::finish(const WhenDone& done) {
  if (sequels_.empty()) return done({});
  const std::vector<Sequel> sequels = std::exchange(sequels_, {});
  const WhenDone one_done = when_all_done(sequels.size() + 1, done);
  ++sequel_depth_;
  for (const Sequel& sequel : sequels) {
    try {
      sequel(one_done);
    } catch (const Refusal& refusal) {
      one_done(refusal);
    } catch (const std::exception& error) {
      one_done(Refusal("", error.what()));
    }
  }
  --sequel_depth_;
  one_done({});
}

void Editor::report(Value& readings) const {
  for (const EditWatcher* watcher : watchers_) watcher->report(readings);
}

bool Editor::must_wait(std::span<const Change> changes) const {
  const auto holds = [](const std::string& outer, const std::string& inner) {
    return outer == "/" || (inner + "/").starts_with(outer + "/");
  };
  for (const Request& earlier : waiting_) {
    for (const Change& held : earlier.changes) {
      for (const Change& change : changes) {
        // Muting everything never waits, and saving waits for everything.
        if (change.address == "/master/mute") continue;
        if (change.address == save_address || holds(held.address, change.address) ||
            holds(change.address, held.address))
          return true;
      }
    }
  }
  return false;
}

void Editor::wait(Request request) {
  constexpr std::size_t most_waiting = 1024;
  if (waiting_.size() >= most_waiting)
    return request.done(Refusal("", "too many edits are waiting for a file to load"));
  waiting_.push_back(std::move(request));
}

void Editor::resume() {
  std::deque<Request> waited = std::exchange(waiting_, {});
  // Another show comes last, so that the rest meet the one that they were meant for.
  std::ranges::stable_partition(
      waited, [](const Request& each) { return each.note.kind != EditNote::Kind::open; });
  for (Request& each : waited) submit(std::move(each));
}

}  // namespace rotunda
