#include "control/automix/lineup.h"

#include <fmt/format.h>

#include <algorithm>

#include "dsp/decibels.h"
#include "show/graph.h"

namespace rotunda {

std::string obstacle_to_placing(const Value& show, const AutomixTrack& track) {
  for (const auto& [name, node] : show["source"][std::to_string(track.source)]["node"].members()) {
    if (track.start.pinned && node["pinned"].boolean()) return "it is pinned";
    for (const Value& wire : node["in"].items()) {
      const auto outlet = parse_outlet(wire.text());
      if (outlet && outlet->source != 0 && outlet->source != track.source)
        return "it plays another source's input";
    }
  }
  return track.start.pinned ? "a pan curve cannot stand in for its emitters" : "";
}

Lineup line_up(const Value& show, const MixHearing& hearing, std::span<const int> chosen) {
  Lineup lineup;
  for (AutomixTrack& track : automix_tracks(show)) {
    const std::uint64_t id = hearing.id_of(track.source);
    const bool wanted = chosen.empty() || std::ranges::count(chosen, track.source) > 0;
    const std::string obstacle =
        id == 0 ? fmt::format("only {} sources are heard at once", most_heard_sources)
                : obstacle_to_placing(show, track);
    if (wanted && !obstacle.empty()) lineup.skipped[track.source] = obstacle;
    if (id == 0) continue;
    track.start.pinned = !wanted || !obstacle.empty();
    const Value& source = show["source"][std::to_string(track.source)];
    lineup.heard.push_back({id, gain_from_decibels(source["gain"].number())});
    lineup.tracks.push_back(std::move(track));
  }
  return lineup;
}

Value skipped_to_json(const SkippedSources& skipped) {
  Value::Items items;
  for (const auto& [source, reason] : skipped)
    items.push_back(Value::object({{"source", source}, {"reason", reason}}));
  return Value::list(std::move(items));
}

std::string describe_skipped(const SkippedSources& skipped) {
  constexpr std::size_t most_named = 8;
  std::map<std::string, std::vector<int>> by_reason;
  for (const auto& [source, reason] : skipped) by_reason[reason].push_back(source);
  std::vector<std::string> groups;
  for (const auto& [reason, sources] : by_reason) {
    const auto named = std::span(sources).first(std::min(sources.size(), most_named));
    const std::size_t more = sources.size() - named.size();
    groups.push_back(fmt::format("{}{} ({})", fmt::join(named, ", "),
                                 more > 0 ? fmt::format(" and {} more", more) : "", reason));
  }
  return groups.empty() ? "" : fmt::format(" Left alone: {}.", fmt::join(groups, "; "));
}

}  // namespace rotunda
