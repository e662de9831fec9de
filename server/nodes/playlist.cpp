#include "nodes/playlist.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/audio_decoder.h"
#include "formats/resources.h"
#include "nodes/input.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

AudioFacts measure_one_file(const std::filesystem::path& folder, const std::string& name) {
  try {
    return measure_audio(folder / name);
  } catch (const Refusal& refusal) {
    throw Refusal("file", fmt::format("{}: {}", quote(name), refusal.cause()));
  }
}

// All that are not ready are loaded together, so the edit is tried twice however long the list.
std::vector<AudioFacts> measure_many_files(const std::filesystem::path& folder,
                                           const std::vector<std::string>& names,
                                           Resources& resources) {
  std::vector<AudioFacts> entries;
  std::vector<NotLoaded> missing;
  for (const std::string& name : names) {
    const std::filesystem::path file = folder / name;
    try {
      const auto facts = resources.get<AudioFacts>(file, "facts", "playlist", [file] {
        return std::make_shared<const AudioFacts>(measure_audio(file));
      });
      entries.emplace_back(*facts).cached = facts;
    } catch (const NotLoaded& waiting) {
      missing.push_back(waiting);
    }
  }
  if (missing.empty()) return entries;
  throw NotLoaded{[missing] {
    for (const NotLoaded& each : missing) each.load();
  }};
}

}  // namespace

std::vector<std::string> playlist_of(const Value& input) {
  std::vector<std::string> names;
  for (const Value& name : input["playlist"].items()) names.push_back(name.text());
  if (names.empty() && !input["file"].text().empty()) names.push_back(input["file"].text());
  return names;
}

AudioTimeline measure_playlist(const Value& input, const std::filesystem::path& folder, double rate,
                               Resources& resources) {
  const std::vector<std::string> names = playlist_of(input);
  const bool listed = !input["playlist"].items().empty();
  std::vector<AudioFacts> entries = listed ? measure_many_files(folder, names, resources)
                                           : std::vector{measure_one_file(folder, names.front())};
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (entries[index].channels <= most_source_channels) continue;
    throw Refusal(listed ? "playlist" : "file",
                  fmt::format("{} has {} channels, and a source takes at most {}",
                              quote(names[index]), entries[index].channels, most_source_channels));
  }
  return {std::move(entries), rate};
}

std::vector<int> match_entries(const std::vector<std::string>& before,
                               const std::vector<std::string>& after) {
  std::vector<int> matches(before.size(), -1);
  std::vector<bool> taken(after.size());
  const auto match = [&](std::size_t old, std::size_t fresh) {
    if (matches[old] >= 0 || taken[fresh] || before[old] != after[fresh]) return false;
    matches[old] = static_cast<int>(fresh);
    taken[fresh] = true;
    return true;
  };
  // The unchanged ends first, which tells apart the entries of a file that is listed twice.
  const std::size_t shorter = std::min(before.size(), after.size());
  std::size_t same = 0;
  while (same < shorter && match(same, same)) ++same;
  same = 1;
  while (same <= shorter && match(before.size() - same, after.size() - same)) ++same;
  for (std::size_t old = 0; old < before.size(); ++old) {
    for (std::size_t fresh = 0; fresh < after.size() && matches[old] < 0; ++fresh)
      match(old, fresh);
  }
  return matches;
}

int surviving_follower(const std::vector<int>& matches, int entry, int count) {
  const auto found =
      std::find_if(matches.begin() + entry + 1, matches.end(), [](int now) { return now >= 0; });
  return found == matches.end() ? count : *found;
}

std::optional<int> entry_for_command(std::size_t slot, double value, int entry, int count,
                                     bool loop) {
  if (slot == Slot(input_parameters, "jump").index) {
    return std::clamp(static_cast<int>(value), 1, count) - 1;
  }
  if (slot == Slot(input_parameters, "previous").index) {
    return entry > 0 ? entry - 1 : loop ? count - 1 : 0;
  }
  if (slot == Slot(input_parameters, "next").index && (loop || entry + 1 < count)) {
    return (entry + 1) % count;
  }
  return std::nullopt;
}

}  // namespace rotunda
