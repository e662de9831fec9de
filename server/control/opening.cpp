#include "control/opening.h"

#include <optional>

#include "control/log.h"
#include "protocol/refusal.h"
#include "show/edit.h"
#include "show/show_file.h"

namespace rotunda {
namespace fs = std::filesystem;
namespace {

// The folder is the one that the file was named in, even if the file is a link to another.
ShowHome home_of_file(const fs::path& show_file) {
  const fs::path folder = fs::weakly_canonical(fs::absolute(show_file).parent_path());
  return {folder, folder / show_file.filename(), fingerprint_of_file(show_file)};
}

bool is_same_unchanged_file(const ShowHome& kept, const ShowHome& named) {
  std::error_code missing;
  return fs::equivalent(kept.file, named.file, missing) && kept.fingerprint == named.fingerprint;
}

// The kept state if it is the one to carry on with. Throws when it cannot be opened.
std::optional<State> state_to_resume(const fs::path& show_file, const StateFolder& folder,
                                     bool& worth_keeping, std::string& missing, CuePosition& cue) {
  State kept = load_state(folder.state_file(), missing);
  if (show_file.empty()) {
    const ShowHome& home = kept.home;
    kept.unsaved |= !missing.empty();
    kept.unsaved |= !home.file.empty() && fingerprint_of_file(home.file) != home.fingerprint;
    return kept;
  }
  const ShowHome named = home_of_file(show_file);
  if (!is_same_unchanged_file(kept.home, named)) return std::nullopt;
  worth_keeping = kept.unsaved;
  cue = kept.cue;
  if (!kept.unsaved) return std::nullopt;
  return State{move_show(kept.show, kept.home.folder, named.folder), named, true, cue};
}

}  // namespace

Opening choose_opening(const fs::path& show_file, const StateFolder& folder,
                       const PrepareShow& prepare) {
  Opening opening;
  CuePosition cue;  // a restart on the same file keeps its place in the list
  opening.displaces_state = fs::exists(fs::symlink_status(folder.state_file()));
  try {
    if (opening.displaces_state) {
      std::string missing;
      if (const auto kept =
              state_to_resume(show_file, folder, opening.displaces_state, missing, cue)) {
        prepare(*kept);
        return {.state = *kept,
                .resumed = true,
                .displaces_state = !missing.empty(),
                .missing = missing};
      }
    }
  } catch (const std::exception& error) {
    opening.state_fault = error.what();
  }

  if (show_file.empty()) {
    opening.state = {empty_show(), {.folder = folder.shows_folder()}};
  } else {
    opening.state = {load_show(show_file), home_of_file(show_file), false, cue};
  }
  try {
    prepare(opening.state);
  } catch (const Refusal& refusal) {
    throw refusal.within(show_file.string());
  }
  return opening;
}

std::string settle_opening(const Opening& opening, const StateFolder& folder) {
  const State& state = opening.state;
  const std::string name = state.home.file.empty() ? "the last show" : state.home.file.string();
  if (opening.resumed) {
    log_info((state.unsaved ? "Resumed unsaved changes to " : "Resumed ") + name);
  } else {
    log_info(state.home.file.empty() ? "Started an empty show" : "Opened " + name);
  }
  if (!opening.displaces_state) return {};
  const std::string backup = folder.set_state_aside().string();
  if (opening.state_fault.empty() && opening.missing.empty()) {
    log_info("The previous state is kept as " + backup);
    return {};
  }
  std::string problem = opening.resumed ? "The show plays without some files (" + opening.missing +
                                              "). As it was, it is kept as " + backup + "."
                                        : "The last state could not be opened, and is kept as " +
                                              backup + " (" + opening.state_fault + ").";
  log_warning(problem);
  return problem;
}

}  // namespace rotunda
