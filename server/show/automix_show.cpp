#include "show/automix_show.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "mix/rig.h"
#include "show/automix_emitters.h"

namespace rotunda {
namespace {

// By the tangent law, between speakers 30 degrees to each side.
double pan_of_azimuth(double degrees) {
  const double angle = degrees * std::numbers::pi / 180;
  const double lean = std::atan2(std::sin(angle) * std::numbers::sqrt3, std::abs(std::cos(angle)));
  return std::clamp(-4 / std::numbers::pi * lean, -1.0, 1.0);
}

TrackStart start_of_source(const Value& source) {
  const auto emitters = panned_emitters(source);
  TrackStart start{.pinned = !emitters_can_be_replaced(source)};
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

Value scatter_for_curve(const PanCurve& curve) {
  Value::Items points;
  // Adding 0 turns -0 into 0.
  for (const double pan : curve) points.emplace_back(std::round(pan * 100) / 100 + 0.0);
  return Value::object({{"type", "scatter"},
                        {"pattern", "curve"},
                        {"pan", Value::list(std::move(points))},
                        {"amount", 1},
                        {"spin", 0},
                        {"bands", 2 * pan_curve_points},
                        {"scale", "erb"}});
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
    if (result.curves[index].empty() || !emitters_can_be_replaced(source)) continue;
    const std::string address = fmt::format("/source/{}", tracks[index].source);
    replace_emitters(source, address, scatter_for_curve(result.curves[index]), changes);
    // A curve is about its source, and on stereo it needs the whole width.
    if (stereo && source["aed"].items()[0].number() != 0)
      changes.push_back({address + "/azimuth", 0});
    if (stereo && source["spread"].number() != 0) changes.push_back({address + "/spread", 0});
  }
  return changes;
}

}  // namespace rotunda
