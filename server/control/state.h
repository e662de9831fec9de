#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "protocol/value.h"
#include "show/cues/cue_list.h"

namespace rotunda {

// Every later release must open every earlier version.
inline constexpr int state_format_version = 1;

// Where a running show came from. Paths are absolute.
struct ShowHome {
  std::filesystem::path folder = {};  // what the paths in the show are relative to
  std::filesystem::path file = {};    // empty until the show has one
  std::string fingerprint = {};       // of the file, when it was last loaded or saved

  bool operator==(const ShowHome&) const = default;
};

// What a server needs to carry on where another stopped.
struct State {
  Value show = {};
  ShowHome home = {};
  bool unsaved = false;
  CuePosition cue = {};

  bool operator==(const State&) const = default;
};

// The snapshots as they were last printed. They can be most of a show and seldom change, and
// printing them again for each move would hold up fades.
struct PrintedSnapshots {
  Value snapshots;
  std::string text;
};

std::string state_to_text(const State& state, PrintedSnapshots& printed);
std::string state_to_text(const State& state);

// Throws a Refusal placed at the file when it, or the show in it, cannot be opened. A file that the
// show names and that has gone is left out, so that the rest can play, and told of in `missing`.
State load_state(const std::filesystem::path& file, std::string& missing);

// A short text that changes when the text does. It is stored, so its recipe is fixed.
std::string fingerprint_of_text(std::string_view text);
// The same for a show file; empty when that cannot be read.
std::string fingerprint_of_file(const std::filesystem::path& file);

}  // namespace rotunda
