#include "control/editor.h"

#include "show/edit.h"

namespace rotunda {

Editor::Editor(Value show, std::filesystem::path folder, Play play, Saver& saver)
    : show_(std::move(show)), folder_(std::move(folder)), play_(std::move(play)), saver_(saver) {}

void Editor::edit(std::span<const Change> changes, Role role, const WhenDone& done) {
  std::optional<std::filesystem::path> save_to;
  try {
    if (closed_) throw Refusal("", "the server is stopping");
    Edited edited = apply_edit(show_, changes, {.role = role, .folder = folder_});
    for (const Change& action : edited.actions) {
      if (action.address != save_address) continue;
      if (save_to) throw Refusal(action.address, "one edit can save only once");
      save_to = saver_.choose_file(action.value.text());
    }
    play_(edited.show, edited.actions);
    show_ = std::move(edited.show);
  } catch (const Refusal& refusal) {
    return done(refusal);
  } catch (const std::exception& error) {
    return done(Refusal("", error.what()));
  }
  if (save_to) return saver_.save(show_, *save_to, done);
  done({});
}

}  // namespace rotunda
