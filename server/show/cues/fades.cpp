#include "show/cues/fades.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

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

// By address. Each view of a position also goes under "xyz".
using NamedValues = std::map<std::string, Value>;

void add_named(const Keys& keys, const Value& given, NamedValues& named) {
  for (const auto& [key, value] : given.members()) add_named(extended(keys, key), value, named);
  if (given.is_object() || keys.empty()) return;
  named[address_of_keys(keys)] = given;
  if (keys.size() == 3 && is_position_key(keys[2]))
    named[address_of_keys({keys[0], keys[1], "xyz"})] = given;
}

NamedValues named_values(const Value& show, std::span<const Change> changes) {
  NamedValues named;
  for (const Change& change : changes) {
    try {
      for (const Location& place : locate(show, change.address))
        add_named(place.keys, change.value, named);
    } catch (const Refusal&) {
      continue;  // the same edit went on to delete it
    }
  }
  return named;
}

std::string address_in(const FadeLane& lane, std::string_view key) {
  return fmt::format("{}/{}", address_of_keys(lane.object), key);
}

}  // namespace

Value Fades::begin(const Value& show, const Value& target, FadeTiming timing) {
  std::vector<FadeLane> fresh;
  Value start = plan_fade(show, target, timing, fresh);
  release_changed(target);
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

template <typename Sets>
void Fades::yield(Value& target, const Sets& sets) {
  std::erase_if(lanes_, [&](const FadeLane& lane) {
    if (sets(lane, lane.parameter->key)) return true;
    if (lane.parameter->key != "gain" || !sets(lane, "mute")) return false;
    if (object_at(target, lane.object)["gain"] == lane.written)
      edit_object_at(target, lane.object).edit("gain") = lane.ending["gain"];
    return true;
  });
}

void Fades::yield_to_snapshot(Value& target, const Value& snapshot, const CueSetting& setting) {
  yield(target, [&](const FadeLane& lane, std::string_view key) {
    return !setting.spares(lane.object, key) && snapshot_sets(snapshot, lane.object, key);
  });
}

void Fades::yield_to_changes(Value& target, std::span<const Change> changes) {
  if (changes.empty()) return;
  const NamedValues named = named_values(target, changes);
  yield(target, [&named](const FadeLane& lane, std::string_view key) {
    return named.contains(address_in(lane, key));
  });
  release_changed(target);
}

void Fades::release_edited(const Value& show, std::span<const Change> changes) {
  release_changed(show);
  if (lanes_.empty()) return;
  const NamedValues named = named_values(show, changes);
  // Unmuting a level that is falling to a mute halts it. Muting one lets it fade on, unheard.
  std::erase_if(lanes_, [&named](const FadeLane& lane) {
    const auto mute = lane.ends_muted() ? named.find(address_in(lane, "mute")) : named.end();
    return named.contains(address_in(lane, lane.parameter->key)) ||
           (mute != named.end() && !mute->second.boolean());
  });
}

void Fades::release_changed(const Value& show) {
  std::erase_if(lanes_, [&show](const FadeLane& lane) {
    return object_at(show, lane.object)[lane.parameter->key] != lane.written;
  });
}

}  // namespace rotunda
