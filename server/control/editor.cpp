#include "control/editor.h"

#include <utility>

#include "formats/resources.h"
#include "show/edit.h"

namespace rotunda {

Editor::Editor(Value show, std::filesystem::path folder, Play play, Saver& saver, EventLoop& loop)
    : show_(std::move(show)),
      folder_(std::move(folder)),
      play_(std::move(play)),
      saver_(saver),
      loader_(loop) {}

void Editor::edit(std::span<const Change> changes, const Actor& actor, const WhenDone& done) {
  std::optional<std::filesystem::path> save_to;
  try {
    if (closed_) throw Refusal("", "the server is stopping");
    if (must_wait(changes)) return wait(changes, actor, done);
    Edited edited = apply_edit(
        show_, changes, {.role = actor.role, .folder = folder_, .allowance = actor.allowance});
    for (const Change& action : edited.actions) {
      if (action.address != save_address) continue;
      if (save_to) throw Refusal(action.address, "one edit can save only once");
      save_to = saver_.choose_file(action.value.text());
    }
    const Value before = show_;
    const DraftedEdit drafted{before, edited.show, changes, edited.actions, actor};
    for (EditWatcher* watcher : watchers_) watcher->check(drafted);
    play_(edited.show, edited.actions);
    show_ = edited.show;
    for (EditWatcher* watcher : watchers_) watcher->follow(drafted);
  } catch (const NotLoaded& file) {
    loader_.run(file.load, [this](const auto& /*failure*/) { resume(); });
    return wait(changes, actor, done);
  } catch (const Refusal& refusal) {
    return done(refusal);
  } catch (const std::exception& error) {
    return done(Refusal("", error.what()));
  }
  if (save_to) return saver_.save(show_, *save_to, done);
  done({});
}

void Editor::report(Value& readings) const {
  for (const EditWatcher* watcher : watchers_) watcher->report(readings);
}

bool Editor::must_wait(std::span<const Change> changes) const {
  const auto holds = [](const std::string& outer, const std::string& inner) {
    return outer == "/" || (inner + "/").starts_with(outer + "/");
  };
  for (const Waiting& earlier : waiting_) {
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

void Editor::wait(std::span<const Change> changes, const Actor& actor, const WhenDone& done) {
  constexpr std::size_t most_waiting = 1024;
  if (waiting_.size() >= most_waiting)
    return done(Refusal("", "too many edits are waiting for a file to load"));
  waiting_.push_back({{changes.begin(), changes.end()}, actor, done});
}

void Editor::resume() {
  for (const Waiting& each : std::exchange(waiting_, {})) edit(each.changes, each.actor, each.done);
}

}  // namespace rotunda
