#include "show/automix_directivity.h"

#include <algorithm>
#include <cmath>

#include "mix/rig.h"
#include "show/automix_emitters.h"

namespace rotunda {

DirectivityOptions directivity_options(const Value& show, std::span<const AutomixTrack> tracks,
                                       std::uint64_t seed) {
  DirectivityOptions options{main_speakers_of(show["speaker"]), show["rig"]["radius"].number(),
                             seed};
  for (const AutomixTrack& track : tracks) {
    const Value::Items& xyz = show["source"][std::to_string(track.source)]["xyz"].items();
    const Vector position{xyz[0].number(), xyz[1].number(), xyz[2].number()};
    options.starts.push_back({track.start.pinned, {point_radiator(position)}});
  }
  return options;
}

std::vector<Change> directivity_changes(const Value& show, std::span<const AutomixTrack> tracks,
                                        const DirectivityResult& result) {
  const auto to_millimetres = [](double metres) { return std::round(metres * 1000) / 1000 + 0.0; };
  std::vector<Change> changes;
  for (std::size_t index = 0; index < std::min(tracks.size(), result.placements.size()); ++index) {
    const std::string number = std::to_string(tracks[index].source);
    const Value& source = show["source"][number];
    const auto& placement = result.placements[index];
    if (!placement || !emitters_can_be_replaced(source)) continue;
    const Vector home = placement->track.radiator.position;
    const std::string address = "/source/" + number;
    if (const auto& [name, old] = *panned_emitters(source)[0]; old["type"].text() == "radiate") {
      changes.push_back({"/delete", address + "/node/" + name});  // or its path would live on
    }
    replace_emitters(source, address, radiate_node_for(*placement, home), changes);
    changes.push_back(
        {address + "/xyz",
         Value::list({to_millimetres(home.x), to_millimetres(home.y), to_millimetres(home.z)})});
  }
  return changes;
}

}  // namespace rotunda
