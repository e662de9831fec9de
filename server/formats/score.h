#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "protocol/change.h"

namespace rotunda {

inline constexpr double most_score_seconds = 1e7;
inline constexpr std::size_t most_score_bytes = std::size_t{64} << 20;

// The entries of a score that share a time. They are one edit, in the order written.
struct ScoreEdit {
  double time = 0;  // seconds
  std::vector<Change> changes;
  std::vector<int> lines;  // of each change, from 1
};

using Score = std::vector<ScoreEdit>;  // earliest first

// Reads JSON Lines of time, address and value. Addresses and values are not checked against a
// show. Throws a Refusal placed at the line.
Score parse_score(std::string_view text);

// The same from a file, which a Refusal then names.
Score load_score(const std::filesystem::path& file);

}  // namespace rotunda
