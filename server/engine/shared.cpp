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
  for (SpeakerSolo& solo : solos) {
    solo.feed.direct = &solo.signal;
    solo.feed.level = 1;
    solo.feed.rolloff = 0;
  }
  for (Tunable& group : groups) group.changed = false;
}

std::bitset<most_groups + 1> Shared::configure(int fade_steps) {
  std::bitset<most_groups + 1> moved;
  if (!std::exchange(changed, false)) return moved;
  for (int index = 0; index < outputs.count(); ++index) {
    Tunable& speaker = speakers[index + 1];
    speaker.begun = begun;  // a speaker that joins later fades in
    const int steps = speaker.take_change(fade_steps);
    if (steps < 0) continue;
    outputs.configure_speaker(index, speaker.settings, steps);
    SpeakerSolo& solo = solos[index];
    const Vector position = vector_of(speaker.settings.list({speaker_parameters, "xyz"}));
    if (std::exchange(solo.feed.placement.position, position) != position) ++solo.feed.jumps;
    solo.feed.jump_steps = fade_steps;
    solo.feed.solo = speaker.settings.flag({speaker_parameters, "solo"});
    solo.used = solo.used || solo.feed.solo;
    any_solo_used = any_solo_used || solo.used;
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

void Shared::gather_solos(Slice slice) {
  for (int index = 0; any_solo_used && index < outputs.count(); ++index) {
    if (!solos[index].used) continue;
    solos[index].signal = buses.speakers[index];
    kernels.add_scaled(buses.unaligned[index], {1, 0}, solos[index].signal, slice);
    const Outputs::Channel& channel = outputs.channel(index);
    if (channel.fed) kernels.add_scaled(channel.feed, {1, 0}, solos[index].signal, slice);
  }
}

}  // namespace rotunda
