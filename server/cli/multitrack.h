#pragma once

#include <filesystem>
#include <optional>

#include "cli/commands.h"
#include "protocol/value.h"

namespace rotunda {

// What `automix` and `analyze` work on: a show, or a folder of stems with a show made round it.
struct Multitrack {
  Value show = {};
  std::filesystem::path given = {};   // for messages
  std::filesystem::path folder = {};  // what the show's paths are relative to
  std::string layout = {};            // a preset or file that the speakers came from, if any
  int rate = 48000;
  std::int64_t frames = 0;  // how much of it is heard
};

// Throws a Refusal that names a stem that cannot be read, or a WrongCall.
Multitrack open_multitrack(const MultitrackOptions& options);

}  // namespace rotunda
