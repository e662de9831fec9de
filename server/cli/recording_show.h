#pragma once

#include "cli/commands.h"
#include "protocol/value.h"

namespace rotunda {

// A show whose source 1 plays the recording, with paths that count from the recording's folder.
// Throws a WrongCall for options that do not go together, and otherwise a Refusal.
Value make_recording_show(const std::filesystem::path& recording, int channels,
                          const RecordingOptions& options);

}  // namespace rotunda
