#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/audio_timeline.h"
#include "protocol/value.h"

namespace rotunda {

class Resources;

// The rules of a file input's list, shared by its player and by whatever foresees it. Entries count
// from 0 here.

// What the input plays: its playlist, or else its one file, or nothing.
std::vector<std::string> playlist_of(const Value& input);

// Opens each of them. Throws NotLoaded, or a Refusal placed at the input's key.
AudioTimeline measure_playlist(const Value& input, const std::filesystem::path& folder, double rate,
                               Resources& resources);

// For each entry of `before`, where it is in `after`, or -1 if it was removed.
std::vector<int> match_entries(const std::vector<std::string>& before,
                               const std::vector<std::string>& after);

// Where the first survivor that followed `entry` now is; `count`, the end, if none did.
int surviving_follower(const std::vector<int>& matches, int entry, int count);

// Where `next`, `previous` or `jump`, by its slot, leads from `entry`. Safe on the audio thread.
std::optional<int> entry_for_command(std::size_t slot, double value, int entry, int count,
                                     bool loop);

}  // namespace rotunda
