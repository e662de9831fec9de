#include "mix/rig.h"

namespace rotunda {

Rig::Rig(std::vector<Speaker> main_speakers)
    : mains(std::move(main_speakers)), vbap(make_vbap(mains)) {}

std::vector<Speaker> main_speakers_of(const Value& speakers) {
  std::vector<Speaker> mains;
  for (const auto& [number, speaker] : speakers.members()) {
    if (speaker["kind"].text() != "main") continue;
    mains.push_back({std::stoi(number) - 1, vector_of(speaker["xyz"])});
  }
  return mains;
}

}  // namespace rotunda
