#include "show/cues/lane.h"

#include <algorithm>

#include "dsp/decibels.h"
#include "show/cues/curves.h"
#include "show/locate.h"
#include "show/position.h"
#include "show/query.h"

namespace rotunda {
namespace {

// Longer tables switch, as every step of a fade is sent to every page.
constexpr int most_fading_bands = 256;

// Where one of these changes, the object's numbers mean something else, and nothing in it fades.
bool is_another_thing(const Value& before, const Value& after, const Keys& keys) {
  const bool motion = keys.size() == 3 && keys[2] == "motion";
  return before["type"] != after["type"] || before["target"] != after["target"] ||
         (motion && before["shape"] != after["shape"]);
}

bool can_fade(const Parameter& parameter, const Value& before, const Value& after) {
  const std::string_view key = parameter.key;
  if (parameter.flow != Flow::live) return false;
  // These time other changes, restart a motion, or choose among outlets.
  if (key == "glide" || key == "morph_time" || key == "start" || key == "route") return false;
  if (const std::string_view count = parameter.stretched_to; !count.empty())
    return before[count] == after[count] && after[count].integer() <= most_fading_bands;
  return parameter.type == Type::number ||
         (parameter.type == Type::numbers && parameter.shortest == parameter.longest);
}

struct FadePlanner {
  FadeTiming timing;
  std::vector<FadeLane>& lanes;

  void plan(const Value& before, Value& after, const Group& shape, const Keys& keys) {
    if (is_another_thing(before, after, keys)) return;
    for (const Parameter& parameter : shape.parameters) {
      const std::string_view key = parameter.key;
      if (!can_fade(parameter, before, after) || scope_of(keys, key).empty()) continue;
      FadeLane lane{.object = {}, .parameter = &parameter, .timing = timing};
      if (has_position_views(shape) && is_position_key(key)) {
        if (key != "xyz" || before[key] == after[key]) continue;
        hold_position(before, after, lane);
      } else if (key == "gain" && before["mute"] != after["mute"]) {
        hold_level(before, after, lane);
      } else if (before[key] != after[key]) {
        hold_value(before, after, lane);
      } else {
        continue;
      }
      lane.object = keys;
      lane.written = after[key];
      lanes.push_back(std::move(lane));
    }
    for (const Group& group : shape.groups) {
      const Value& old = before[group.key];
      if (!old.is_object() || old.shares(after[group.key])) continue;
      if (keys.empty() && !is_in_snapshots(group.key)) continue;
      plan_group(old, after.edit(group.key), group, extended(keys, group.key));
    }
  }

  void plan_group(const Value& before, Value& after, const Group& group, const Keys& keys) {
    if (group.kind == Group::Kind::single) return plan(before, after, group, keys);
    for (auto& [key, member] : after.edit_members()) {
      const Value* old = before.find(key);
      if (old && !old->shares(member))
        plan(*old, member, shape_of(group, member), extended(keys, key));
    }
  }

  static void hold_value(const Value& before, Value& after, FadeLane& lane) {
    const Parameter& parameter = *lane.parameter;
    const bool table = !parameter.stretched_to.empty();
    lane.from = table ? full_list(before, parameter) : before[parameter.key];
    lane.to = table ? full_list(after, parameter) : after[parameter.key];
    lane.ending.edit(parameter.key) = after[parameter.key];
    after.edit(parameter.key) = before[parameter.key];
  }

  // An unmute comes at the start, and the level rises from off. A mute comes at the end, once the
  // level has fallen to off, and the gain then takes its stored value.
  static void hold_level(const Value& before, Value& after, FadeLane& lane) {
    const bool muting = after["mute"].boolean();
    lane.from = muting ? before["gain"] : Value(off_decibels);
    lane.to = muting ? Value(off_decibels) : after["gain"];
    lane.ending.edit("gain") = after["gain"];
    if (muting) lane.ending.edit("mute") = true;
    after.edit("gain") = lane.from;
    after.edit("mute") = false;
  }

  void hold_position(const Value& before, Value& after, FadeLane& lane) const {
    // The centre has no direction, so the way to or from it is straight.
    const auto is_central = [](const Value& at) { return at["aed"].items()[2].number() < 1e-3; };
    const bool arc = timing.arc && !is_central(before) && !is_central(after);
    lane.way = arc ? FadeLane::Way::arc : FadeLane::Way::line;
    lane.from = before[arc ? "aed" : "xyz"];
    lane.to = after[arc ? "aed" : "xyz"];
    for (const char* key : {"xyz", "aed"}) {
      lane.ending.edit(key) = after[key];
      after.edit(key) = before[key];
    }
  }
};

}  // namespace

Value plan_fade(const Value& show, Value target, FadeTiming timing, std::vector<FadeLane>& lanes) {
  if (timing.seconds > 0) FadePlanner{timing, lanes}.plan(show, target, show_schema(), {});
  return target;
}

bool step_lane(FadeLane& lane, Value& show, double seconds) {
  Value& object = edit_object_at(show, lane.object);
  const double share = std::max(0.0, seconds - lane.timing.start) / lane.timing.seconds;
  if (share >= 1 - 1e-9) {
    for (const auto& [key, value] : lane.ending.members()) object.edit(key) = value;
    return false;
  }
  const Parameter& parameter = *lane.parameter;
  if (lane.way == FadeLane::Way::arc) {
    set_position(object, "aed", faded_angles(lane.from, lane.to, share), {}, {});
  } else if (lane.way == FadeLane::Way::line) {
    set_position(object, "xyz", faded_value(parameter, lane.from, lane.to, share), {}, {});
  } else {
    object.edit(parameter.key) = faded_value(parameter, lane.from, lane.to, share);
  }
  lane.written = object[parameter.key];
  return true;
}

}  // namespace rotunda
