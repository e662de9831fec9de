#include "show/cues/fades.h"

#include <fmt/core.h>

#include <algorithm>

#include "nodes/source_parameters.h"
#include "protocol/refusal.h"
#include "show/locate.h"
#include "show/position.h"

namespace rotunda {
namespace {

// Milliseconds. The usual glide spans a few steps of a fade, and joins them into a curve.
constexpr double joining_glide = source_parameters[Slot{source_parameters, "glide"}.index].initial;

// A shorter glide would make each step a click, and a longer one would trail behind the fade.
std::vector<Change> joining_glides(const Value& show, const SourceSet& sources,
                                   const SourceSet& groups) {
  std::vector<Change> actions;
  for (const auto& [number, source] : show["source"].members()) {
    if (source["glide"].number() == joining_glide) continue;
    if (sources[std::stoi(number)] || groups[source["group"].integer()])
      actions.push_back({fmt::format("/source/{}/glide_once", number), joining_glide});
  }
  return actions;
}

// Unmuting a level that is falling to a mute halts it. Muting a level lets it fade on, unheard.
bool is_taken_by(const FadeLane& lane, std::string_view key, const Value& given) {
  if (lane.way != FadeLane::Way::value) return is_position_key(key);
  return key == lane.parameter->key || (key == "mute" && lane.ends_muted() && !given.boolean());
}

}  // namespace

Value Fades::begin(const Value& show, const Value& target, FadeTiming timing) {
  std::vector<FadeLane> fresh;
  Value start = plan_fade(show, target, timing, fresh);
  release_changed(target);
  release_changed(start);
  std::erase_if(lanes_, [&fresh](const FadeLane& old) {
    return std::ranges::any_of(fresh, [&old](const FadeLane& lane) {
      return lane.parameter == old.parameter && lane.object == old.object;
    });
  });
  std::ranges::move(fresh, std::back_inserter(lanes_));
  return start;
}

Edited Fades::step(const Value& show, double seconds, const SourceSet& held) {
  Value next = show;
  SourceSet sources;
  SourceSet groups;
  std::vector<FadeLane> going_on;
  going_on.reserve(lanes_.size());
  for (FadeLane& lane : lanes_) {
    const int source = source_number_of(lane.object);
    if (source > 0 && held[source] && lane.way != FadeLane::Way::value) continue;
    if (source > 0) sources.set(source);
    if (lane.object[0] == "group") groups.set(std::stoi(lane.object[1]));
    if (step_lane(lane, next, seconds)) going_on.push_back(std::move(lane));
  }
  lanes_ = std::move(going_on);
  std::vector<Change> actions = joining_glides(next, sources, groups);
  return {std::move(next), std::move(actions)};
}

void Fades::release_recalled(const Value& snapshot, const SourceSet& held) {
  std::erase_if(lanes_, [&](const FadeLane& lane) {
    const int source = source_number_of(lane.object);
    if (source > 0 && held[source]) return false;
    return snapshot_sets(snapshot, lane.object, lane.parameter->key) ||
           (lane.ends_muted() && snapshot_sets(snapshot, lane.object, "mute"));
  });
}

void Fades::release_edited(const Value& show, std::span<const Change> changes) {
  release_changed(show);
  for (const Change& change : changes) {
    if (lanes_.empty()) return;
    try {
      for (const Location& place : locate(show, change.address))
        release_named(place.keys, change.value);
    } catch (const Refusal&) {
      continue;  // the same edit went on to delete it
    }
  }
}

void Fades::release_named(const Keys& keys, const Value& given) {
  for (const auto& [key, value] : given.members()) release_named(extended(keys, key), value);
  if (given.is_object() || keys.empty()) return;
  const auto object = std::span(keys).first(keys.size() - 1);
  std::erase_if(lanes_, [&](const FadeLane& lane) {
    return std::ranges::equal(lane.object, object) && is_taken_by(lane, keys.back(), given);
  });
}

void Fades::release_changed(const Value& show) {
  std::erase_if(lanes_, [&show](const FadeLane& lane) {
    return object_at(show, lane.object)[lane.parameter->key] != lane.written;
  });
}

}  // namespace rotunda
