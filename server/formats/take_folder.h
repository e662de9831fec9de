#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dsp/state_list.h"
#include "formats/score.h"

namespace rotunda {

// The files of a take. docs/takes.md describes them.
inline constexpr const char* take_facts_file = "take.json";
inline constexpr const char* take_show_file = "show.json";
inline constexpr const char* take_state_file = "state.json";
inline constexpr const char* take_score_file = "score.jsonl";

inline constexpr std::size_t most_take_score_bytes = std::size_t{512} << 20;

struct TakeFacts {
  int rate = 48000;
  std::int64_t clock = 0;                   // the live engine's frame at its start
  std::string started = {};                 // UTC, as ISO 8601
  std::optional<std::int64_t> frames = {};  // absent if it was never stopped
};

std::string take_facts_text(const TakeFacts& facts);
std::string saved_state_text(const SavedState& state);

// "inputs.wav" from port 0, and "inputs-9.wav" for ports that joined later, from in_9.
std::string track_file_name(std::string_view bus, int first_port);

bool is_take_folder(const std::filesystem::path& folder);

struct TakeInput {
  std::filesystem::path file;
  int first_port = 0;
  std::int64_t frames = 0;
};

// These throw a Refusal placed at the file.
TakeFacts load_take_facts(const std::filesystem::path& folder);
SavedState load_take_state(const std::filesystem::path& folder);
// Without a last line that a crash has cut short.
Score load_take_score(const std::filesystem::path& folder);
// Those that hold any sound.
std::vector<TakeInput> find_take_inputs(const std::filesystem::path& folder);

// In frames. One that was never stopped lasts as long as what was kept of it.
std::int64_t take_length(const TakeFacts& facts, const std::vector<TakeInput>& inputs,
                         const Score& score);

}  // namespace rotunda
