#include "show/automix_directivity.h"

#include <fmt/core.h>

#include <algorithm>

#include "dsp/decibels.h"
#include "mix/feed.h"
#include "mix/rig.h"
#include "nodes/radiate/parameters.h"
#include "show/automix_emitters.h"

namespace rotunda {
namespace {

Vector stored_place_of(const Value& source) {
  const Value::Items& xyz = source["xyz"].items();
  return {xyz[0].number(), xyz[1].number(), xyz[2].number()};
}

// A source that moves or turns is taken as it starts, and any but a `radiate` as a point.
RadiatedTrack present_sound_of(const Value& source) {
  RadiatedTrack track{point_radiator(stored_place_of(source))};
  for (const auto& [name, node] : source["node"].members()) {
    const bool radiates = node["type"].text() == "radiate";
    if (!radiates && node["pattern"].text() != "curve") continue;
    track.curve.clear();
    for (const Value& pan : node["pan"].items())
      track.curve.push_back(static_cast<float>(pan.number()));
    if (!radiates) continue;
    const auto first = [&list = node](const char* key) {
      return list[key].items().empty() ? 0 : list[key].items()[0].number();
    };
    track.radiator = radiator_of(make_settings(radiate_parameters, node));
    track.radiator.position =
        stored_place_of(source) + Vector{first("path_x"), first("path_y"), first("path_z")};
  }
  track.radiator.rolloff = source["rolloff"].number();
  return track;
}

// In dB, 0 or less.
double loss_by_distance(const Value& source, Vector place, double radius) {
  const Plateau plateau{static_cast<float>(source["reach"].number()),
                        static_cast<float>(source["reference"].number())};
  return -20 * source["rolloff"].number() *
         std::log10(distance_ratio(place, plateau.radius(radius)));
}

}  // namespace

DirectivityOptions directivity_options(const Value& show, std::span<const AutomixTrack> tracks,
                                       std::uint64_t seed, double weight) {
  DirectivityOptions options{main_speakers_of(show["speaker"]), show["rig"]["radius"].number(),
                             seed, weight};
  for (const AutomixTrack& track : tracks) {
    options.starts.push_back(
        {track.start.pinned, present_sound_of(show["source"][std::to_string(track.source)])});
  }
  return options;
}

std::vector<Change> directivity_changes(const Value& show, std::span<const AutomixTrack> tracks,
                                        const DirectivityResult& result, PlacedBy placed_by) {
  const double radius = show["rig"]["radius"].number();
  std::vector<Change> changes;
  for (std::size_t track = 0; track < std::min(tracks.size(), result.placements.size()); ++track) {
    const std::optional<DirectivityPlacement>& placement = result.placements[track];
    const std::string number = std::to_string(tracks[track].source);
    const Value& source = show["source"][number];
    if (!placement || !emitters_can_be_replaced(source)) continue;
    const Vector place = placement->track.radiator.position;
    const bool moves = placed_by == PlacedBy::moving_sources;
    const std::string address = "/source/" + number;
    // Or an earlier answer's settings would live on.
    if (const auto& [name, old] = *panned_emitters(source)[0]; old["type"].text() == "radiate") {
      changes.push_back({"/delete", fmt::format("{}/node/{}", address, name)});
    }
    replace_emitters(source, address,
                     radiate_node_for(*placement, moves ? place : stored_place_of(source)),
                     changes);
    // A source that was far away must not grow louder by being brought into the rig.
    const double trim =
        loss_by_distance(source, present_sound_of(source).radiator.position, radius) -
        loss_by_distance(source, place, radius);
    Value& gain = changes.back().value.edit("gain");
    if (gain.number() > off_decibels)
      gain = std::clamp(gain.number() + std::round(10 * trim) / 10, off_decibels + 1.0, 12.0);
    if (!moves) continue;
    const auto rounded = [](double metres) { return std::round(1000 * metres) / 1000 + 0.0; };
    changes.push_back(
        {address + "/xyz", Value::list({rounded(place.x), rounded(place.y), rounded(place.z)})});
  }
  return changes;
}

}  // namespace rotunda
