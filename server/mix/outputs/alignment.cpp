#include "mix/outputs/alignment.h"

namespace rotunda {
namespace {

// Alignment treats a speaker nearer than this as being this near, or it would trim it to nothing.
constexpr double nearest_aligned_metres = 0.5;

double aligned_distance(const Value& speaker) {
  return std::max(length(vector_of(speaker["xyz"])), nearest_aligned_metres);
}

bool is_aligned(const Value& speaker, const Aligning& aligning) {
  const std::string& kind = speaker["kind"].text();
  return kind == "main" || (kind == "sub" && aligning.subs);
}

Alignment by_distance(const Value& speaker, const Aligning& aligning) {
  if (!aligning.on) return {};
  const double distance = aligned_distance(speaker);
  return {(aligning.farthest - distance) / speed_of_sound,
          static_cast<float>(distance / aligning.farthest)};
}

}  // namespace

Aligning aligning_of(const Value& show) {
  Aligning aligning{show["master"]["align"].boolean(), show["rig"]["bass_management"].boolean()};
  for (const auto& [number, speaker] : show["speaker"].members()) {
    if (is_aligned(speaker, aligning))
      aligning.farthest = std::max(aligning.farthest, aligned_distance(speaker));
  }
  return aligning;
}

Alignment alignment_of(const Value& speaker, const Roster& roster, const Aligning& aligning) {
  if (is_aligned(speaker, aligning)) return by_distance(speaker, aligning);
  if (speaker["feed"].text() != "follow" || roster.mains.empty()) return {};
  const Speaker leader = followed_mains(roster, speaker).front();
  const Value& values = roster.values(leader);
  const double flight = length(leader.position - vector_of(speaker["xyz"])) / speed_of_sound;
  return {by_distance(values, aligning).seconds + values["delay"].number() / 1000 + flight};
}

}  // namespace rotunda
