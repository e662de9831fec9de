#include "engine/shared.h"

namespace rotunda {

Shared::Shared(double rate, const std::filesystem::path& folder, Resources& resources,
               int ambisonic_order)
    : outputs(rate) {
  buses.ambisonic_order = ambisonic_order;
  for (const SectionType* type : section_types()) {
    sections.push_back({type, type->make({rate, folder, buses, resources}), {.changed = false}});
  }
  for (Tunable& speaker : speakers) speaker.changed = false;
  for (Tunable& group : groups) group.changed = false;
}

std::bitset<most_groups + 1> Shared::configure(int fade_steps) {
  std::bitset<most_groups + 1> moved;
  if (!std::exchange(changed, false)) return moved;
  for (int index = 0; index < outputs.count(); ++index) {
    Tunable& speaker = speakers[index + 1];
    speaker.begun = begun;  // a speaker that joins later fades in
    const int steps = speaker.take_change(fade_steps);
    if (steps >= 0) outputs.configure_speaker(index, speaker.settings, steps);
  }
  if (const int steps = master.take_change(fade_steps); steps >= 0)
    outputs.configure_master(master.settings, steps);
  for (SectionPart& part : sections) {
    const int steps = part.values.take_change(fade_steps);
    if (steps >= 0) part.section->configure(part.values.settings, steps);
  }
  for (int number = 1; number <= most_groups; ++number) {
    if (groups[number].take_change(fade_steps) < 0) continue;
    formations[number] = Formation(groups[number].settings);
    moved.set(number);
  }
  begun = true;
  return moved;
}

}  // namespace rotunda
