#include "mix/rig.h"

namespace rotunda {

Rig::Rig(std::vector<Speaker> main_speakers)
    : mains(std::move(main_speakers)),
      bounds(bounds_of(mains)),
      wave_field(make_wave_field(mains)) {
  const std::shared_ptr<const Panner> dbap = make_dbap(mains);
  panners = {make_vbap(mains), dbap, make_ambisonic(mains), dbap, make_box(mains)};
  for (const Speaker& main : mains) {
    channel_count = std::max(channel_count, main.channel + 1);
    positions[main.channel] = main.position;
  }
}

std::vector<Speaker> main_speakers_of(const Value& speakers) {
  std::vector<Speaker> mains;
  for (const auto& [number, speaker] : speakers.members()) {
    if (speaker["kind"].text() != "main" || speaker["enabled"] == Value(false)) continue;
    mains.push_back({std::stoi(number) - 1, vector_of(speaker["xyz"])});
  }
  return mains;
}

}  // namespace rotunda
