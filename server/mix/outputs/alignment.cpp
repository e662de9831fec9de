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
    if (!is_aligned(speaker, aligning)) continue;
    const double distance = aligned_distance(speaker);
    aligning.farthest = std::max(aligning.farthest, distance);
    if (speaker["kind"].text() == "main") {
      aligning.nearest_main = std::min(aligning.nearest_main, distance);
    } else {
      aligning.farthest_sub = std::max(aligning.farthest_sub, distance);
    }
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

UnalignedTiming unaligned_timing_of(const Value& speaker, const Aligning& aligning) {
  const bool both = aligning.farthest_sub > 0 && aligning.nearest_main < HUGE_VAL;
  if (!aligning.on || !both || !is_aligned(speaker, aligning)) return {};
  const double distance = aligned_distance(speaker);
  const double meeting = std::max(aligning.nearest_main, aligning.farthest_sub);
  if (speaker["kind"].text() == "sub") return {0, (meeting - distance) / speed_of_sound, distance};
  return {(distance - aligning.nearest_main) / speed_of_sound,
          (meeting - aligning.nearest_main) / speed_of_sound, distance};
}

}  // namespace rotunda
