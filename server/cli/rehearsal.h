#pragma once

#include <set>

#include "cli/score_player.h"

namespace rotunda {

// What a render has to know beforehand, found by going through the score with no sound.
struct Rehearsal {
  int channels = 0;         // the highest speaker or direct output at any time
  int latency = 0;          // frames, of the slowest source at any time
  std::int64_t frames = 0;  // until the score and every file that plays have ended
  std::set<std::filesystem::path> audio_files;
  std::set<int> jack_sources;
  std::set<std::string> skipped_commands;  // which mean nothing to a render, such as /show/save
  std::set<std::string> cue_problems;
};

// Throws a Refusal, with the score's line, for a bad edit or a file that cannot be played.
Rehearsal rehearse(ScorePlayer player, const std::filesystem::path& folder, int rate);

}  // namespace rotunda
