#include "control/shows/opener.h"

#include <fmt/format.h>

#include "control/log.h"
#include "control/shows/backup.h"
#include "control/shows/errand.h"
#include "protocol/text.h"

namespace rotunda {
namespace fs = std::filesystem;
namespace {

bool is_opening_command(const Change& action) {
  return action.address == "/show/open" || action.address == "/show/new" ||
         action.address == "/show/revert";
}

// A copy that shares nothing, and so may go to another thread.
Value detached_copy(const Value& value) {
  Value copy = value;
  if (value.is_list()) {
    for (Value& item : copy.edit_items()) item = detached_copy(item);
  } else if (value.is_object()) {
    for (auto& member : copy.edit_members()) member.second = detached_copy(member.second);
  }
  return copy;
}

Refusal refusal_for_missing(const std::string& name, const std::vector<std::string>& missing) {
  constexpr std::size_t most_named = 20;
  std::vector<std::string> named;
  for (const std::string& file : missing) {
    if (named.size() < most_named) named.push_back(quote(file));
  }
  if (missing.size() > most_named)
    named.push_back(fmt::format("{} more", missing.size() - most_named));
  return {printable(name), fmt::format("it needs files that are not in the show's folder: {}",
                                       fmt::join(named, ", "))};
}

}  // namespace

Opener::Opener(Editor& editor, Saver& saver, EventLoop& loop)
    : editor_(editor),
      saver_(saver),
      shelf_{saver.home().folder, saver.state_file(), editor.known_files()},
      worker_(loop) {
  editor.watch(*this);
}

void Opener::check(const DraftedEdit& edit) {
  constexpr std::size_t most_requests = 8;
  int count = 0;
  for (const Change& action : edit.actions) {
    if (!is_opening_command(action)) continue;
    const std::string& text = action.value.text();
    if (++count > 1) throw Refusal(action.address, "one edit can open only one show");
    if (requests_.size() >= most_requests) throw Refusal(action.address, "the disk is busy");
    if (action.address == "/show/open" && text.empty()) {
      throw Refusal(action.address, "expected the name of a show");
    }
    if (action.address == "/show/new" && !text.empty() && text != "rig") {
      throw Refusal(action.address, "expected no value, or \"rig\" to keep the rig");
    }
  }
}

void Opener::follow(const DraftedEdit& edit) {
  if (!requests_.empty() && edit.note.series == requests_.front().note.series) {
    Request& request = requests_.front();
    if (!saver_.is_saved(edit.before)) request.displaced = edit.before;
    request.displaced_file = saver_.home().file;
    saver_.adopt(request.next);
    log_info(request.note.label);
  }
  for (const Change& action : edit.actions) {
    if (!is_opening_command(action)) continue;
    const EditNote note{
        .kind = EditNote::Kind::open, .series = editor_.new_series(), .gesture = edit.note.gesture};
    editor_.afterwards([this, action, actor = edit.actor, note](const WhenDone& done) {
      requests_.push_back({action, actor, note, done});
      if (requests_.size() == 1) saver_.when_idle([this] { read(); });
    });
  }
}

void Opener::read() {
  const Change& command = requests_.front().command;
  run_errand<StoredShow>(
      worker_,
      [shelf = shelf_, address = command.address, name = command.value.text(),
       own = saver_.home().file]() -> StoredShow {
        if (address == "/show/open") return read_stored_show(shelf, find_show(shelf, name));
        // A new show has a file's name from the start, so that saving it replaces no other.
        if (address == "/show/new") {
          return {{}, {shelf.folder, free_show_file(shelf.folder, "Untitled")}, {}};
        }
        if (own.empty() || !fs::exists(own))
          throw Refusal("", "the show has no file to go back to");
        return read_stored_show(shelf, own);
      },
      [this](StoredShow stored, const Outcome& fault) {
        fault ? finish(fault) : take(std::move(stored));
      });
}

void Opener::take(StoredShow stored) {
  Request& request = requests_.front();
  const std::string name = name_on_shelf(shelf_, stored.home.file);
  if (!stored.missing.empty()) return finish(refusal_for_missing(name, stored.missing));
  request.note.label =
      (request.command.address == "/show/open" ? "Opened " : "Reverted to ") + name;
  if (stored.show.is_null()) {
    request.note.label = "Started a new show";
    stored.show = empty_show();
    for (const char* part : {"speaker", "rig", "master", "input"}) {
      if (request.command.value == Value("rig")) stored.show.edit(part) = editor_.show()[part];
    }
  }
  request.next = {stored.home, stored.show};
  if (saver_.is_saved(editor_.show())) return swap();
  back_up(editor_.lasting_show(), saver_.home().file,
          [this](const Outcome& fault) { fault ? finish(fault) : swap(); });
}

// A second backup for one request takes the place of the first.
void Opener::back_up(const Value& show, const fs::path& own_file, const WhenDone& then) {
  requests_.front().backed_up = show;
  run_errand<fs::path>(
      worker_,
      [shelf = shelf_, copy = std::make_shared<const Value>(detached_copy(show)), own_file,
       earlier = requests_.front().backup] {
        fs::path file = back_up_show(shelf, *copy, own_file);
        std::error_code harmless;
        if (!earlier.empty()) fs::remove(earlier, harmless);
        return file;
      },
      [this, then](const fs::path& file, const Outcome& fault) {
        if (!fault) requests_.front().backup = file;
        then(fault);
      });
}

void Opener::swap() {
  const Request& request = requests_.front();
  const auto replace = [next = request.next.saved_show](const Value& show, const EditRules&) {
    Edited edited{next, {}};
    if (show["master"]["mute"].boolean()) edited.show.edit("master").edit("mute") = true;
    return edited;
  };
  const auto swapped = [this](const Outcome& fault) {
    const Request& made = requests_.front();
    // The show may have been played on while the disk worked.
    if (made.displaced.is_null() || made.displaced == made.backed_up) return finish(fault);
    back_up(made.displaced, made.displaced_file, [this, fault](const Outcome& backup_fault) {
      if (backup_fault) log_warning(backup_fault->what());
      finish(fault);
    });
  };
  editor_.rewrite(replace, request.actor, swapped, request.note);
}

void Opener::finish(const Outcome& fault) {
  const Request request = std::move(requests_.front());
  requests_.pop_front();
  if (!request.backup.empty() && request.displaced.is_null()) {
    worker_.run([needless = request.backup] { fs::remove(needless); }, [](const auto&) {});
  } else if (!request.backup.empty()) {
    log_info("The unsaved changes are kept as " + request.backup.string());
  }
  if (!requests_.empty()) saver_.when_idle([this] { read(); });
  request.done(fault ? Outcome(fault->within(request.command.address)) : std::nullopt);
}

}  // namespace rotunda
