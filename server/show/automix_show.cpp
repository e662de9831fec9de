#include "show/automix_show.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "dsp/decibels.h"
#include "mix/rig.h"
#include "nodes/node_type.h"

namespace rotunda {
namespace {

// Those that put a source in the room. A `direct` send, as to a sub, is left as it is.
std::vector<const Value::Member*> panned_emitters(const Value& source) {
  std::vector<const Value::Member*> emitters;
  for (const Value::Member& node : source["node"].members()) {
    const NodeType& type = type_of(node.second);
    if (outlet_count(type, node.second) == 0 && type.name != "direct") emitters.push_back(&node);
  }
  return emitters;
}

// A `scatter` has no speakers or send of its own, so those would be lost.
bool is_plain_place(const Value& node) {
  return node["type"].text() == "place" && node["outputs"].items().empty() &&
         node["reverb"].number() <= off_decibels;
}

bool curve_can_replace(std::span<const Value::Member* const> emitters) {
  if (emitters.empty() || emitters.size() > 2) return false;
  const Value& first = emitters.front()->second;
  const Value& last = emitters.back()->second;
  if (emitters.size() == 1) {
    const std::string& type = first["type"].text();
    return is_plain_place(first) || type == "radiate" ||
           (type == "scatter" && !first["pinned"].boolean());
  }
  return is_plain_place(first) && is_plain_place(last) && first["gain"] == last["gain"] &&
         first["mute"] == last["mute"] && first["in"].items().size() == 1 &&
         last["in"].items().size() == 1;
}

// By the tangent law, between speakers 30 degrees to each side.
double pan_of_azimuth(double degrees) {
  const double angle = degrees * std::numbers::pi / 180;
  const double lean = std::atan2(std::sin(angle) * std::numbers::sqrt3, std::abs(std::cos(angle)));
  return std::clamp(-4 / std::numbers::pi * lean, -1.0, 1.0);
}

TrackStart start_of_source(const Value& source) {
  const auto emitters = panned_emitters(source);
  TrackStart start{.pinned = !curve_can_replace(emitters)};
  const Value& node = emitters.size() == 1 ? emitters[0]->second : Value();
  const double offset = node["offset"].is_list() ? node["offset"].items()[0].number() : 0;
  start.pan = pan_of_azimuth(source["aed"].items()[0].number() + offset);
  if (node["pattern"].text() != "curve" || start.pinned) return start;
  for (const Value& point : node["pan"].items()) {
    const double pan = start.pan + node["amount"].number() * point.number();
    start.curve.push_back(static_cast<float>(std::clamp(pan, -1.0, 1.0)));
  }
  return start;
}

Value scatter_for_curve(std::span<const Value::Member* const> emitters, const PanCurve& curve) {
  Value::Items points;
  // Adding 0 turns -0 into 0.
  for (const double pan : curve) points.emplace_back(std::round(pan * 100) / 100 + 0.0);
  Value::Items wires;
  for (const Value::Member* emitter : emitters) {
    std::ranges::copy(emitter->second["in"].items(), std::back_inserter(wires));
  }
  // Two wires are averaged, so what was in the middle of a pair needs 3 dB to keep its power.
  const Value& old = emitters[0]->second;
  const double gain = old["gain"].number();
  const bool folded = emitters.size() == 2 && gain > off_decibels;
  return Value::object({{"type", "scatter"},
                        {"in", Value::list(std::move(wires))},
                        {"pattern", "curve"},
                        {"pan", Value::list(std::move(points))},
                        {"amount", 1},
                        {"spin", 0},
                        {"bands", 2 * pan_curve_points},
                        {"scale", "erb"},
                        {"gain", folded ? std::min(gain + 3, 12.0) : gain},
                        {"mute", old["mute"]}});
}

}  // namespace

std::vector<AutomixTrack> automix_tracks(const Value& show) {
  std::vector<AutomixTrack> tracks;
  for (const auto& [number, source] : show["source"].members()) {
    tracks.push_back({std::stoi(number), source["name"].text(), start_of_source(source)});
  }
  std::ranges::sort(tracks, {}, &AutomixTrack::source);
  return tracks;
}

AutomixOptions automix_options(std::span<const AutomixTrack> tracks, AutomixMethod method,
                               std::uint64_t seed) {
  AutomixOptions options{method, seed};
  for (const AutomixTrack& track : tracks) options.starts.push_back(track.start);
  return options;
}

std::vector<Change> automix_changes(const Value& show, std::span<const AutomixTrack> tracks,
                                    const AutomixResult& result) {
  const bool stereo = main_speakers_of(show["speaker"]).size() == 2;
  std::vector<Change> changes;
  for (std::size_t index = 0; index < std::min(tracks.size(), result.curves.size()); ++index) {
    const Value& source = show["source"][std::to_string(tracks[index].source)];
    const auto emitters = panned_emitters(source);
    if (result.curves[index].empty() || !curve_can_replace(emitters)) continue;
    const std::string address = fmt::format("/source/{}", tracks[index].source);
    changes.push_back({fmt::format("{}/node/{}", address, emitters[0]->first),
                       scatter_for_curve(emitters, result.curves[index])});
    if (emitters.size() == 2) {
      changes.push_back({"/delete", fmt::format("{}/node/{}", address, emitters[1]->first)});
    }
    // A curve is about its source, and on stereo it needs the whole width.
    if (stereo && source["aed"].items()[0].number() != 0)
      changes.push_back({address + "/azimuth", 0});
    if (stereo && source["spread"].number() != 0) changes.push_back({address + "/spread", 0});
  }
  return changes;
}

}  // namespace rotunda
