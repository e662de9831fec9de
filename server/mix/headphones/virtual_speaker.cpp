#include "mix/headphones/virtual_speaker.h"

#include <utility>

#include "mix/rig.h"

namespace rotunda {
namespace {

constexpr double nearest_stand_metres = 0.5;  // as in the output stage
constexpr double longest_flight_seconds = 0.075;

double stand_distance(Vector position) { return std::max(length(position), nearest_stand_metres); }

}  // namespace

std::vector<SpeakerStand> speaker_stands(const Value& speakers) {
  double nearest = HUGE_VAL;
  double farthest = 0;
  for (const Speaker& main : main_speakers_of(speakers)) {
    nearest = std::min(nearest, stand_distance(main.position));
    farthest = std::max(farthest, stand_distance(main.position));
  }
  std::vector<SpeakerStand> stands;
  for (const auto& [number, speaker] : speakers.members()) {
    const std::size_t count = std::stoi(number);
    stands.resize(std::max(stands.size(), count));
    SpeakerStand& stand =
        stands[count - 1] = {speaker["enabled"].boolean(), vector_of(speaker["xyz"])};
    if (!stand.present || speaker["kind"].text() != "main") continue;
    stand.unaligned_gain = static_cast<float>(farthest / stand_distance(stand.position));
    stand.unaligned_metres = stand_distance(stand.position) - nearest;
  }
  return stands;
}

VirtualSpeaker::VirtualSpeaker(const EarFraming& framing, int channel)
    : rate_(framing.rate),
      channel_(channel),
      longest_flight_(static_cast<int>(longest_flight_seconds * rate_)),
      aligned_(longest_flight_),
      unaligned_(longest_flight_),
      voice_(framing, channel) {}

void VirtualSpeaker::place(const SpeakerStand& stand, int steps) {
  // One that is taken away fades out where it stood.
  stand_.present = stand.present;
  if (!stand.present || stand == stand_) return;
  stand_ = stand;
  voice_.jump(steps / ear_hop_steps);
}

void VirtualSpeaker::step(std::int64_t step, float field, float all, int steps, Hearing& hearing,
                          EarBus& bus) {
  const float presence = stand_.present ? 1 : 0;
  field_gain_.aim(presence * field, steps);
  all_gain_.aim(presence * all, steps);
  unaligned_gain_.aim(presence * all * stand_.unaligned_gain, steps);
  for (Smoother* gain : {&field_gain_, &all_gain_, &unaligned_gain_}) gain->advance();

  if (step % ear_hop_steps == 0) {
    const Vector listener = hearing.pose.position;
    // Never below zero, and zero in the middle of the room.
    const double detour =
        length(stand_.position - listener) - length(stand_.position) + length(listener);
    const auto frames = [this](double metres) {
      return std::clamp<int>(std::lround(metres * rate_ / speed_of_sound), 0, longest_flight_);
    };
    const int fade_steps = std::exchange(placed_, true) ? hearing.jump_hops * ear_hop_steps : 0;
    aligned_.tap.aim(frames(detour), fade_steps);
    unaligned_.tap.aim(frames(detour + stand_.unaligned_metres), fade_steps);
    voice_.render({.position = stand_.position,
                   .reach = stand_distance(stand_.position),
                   .louder_nearer = true},
                  step, hearing, bus);
  }
  aligned_.tap.advance();
  unaligned_.tap.advance();
}

void VirtualSpeaker::hear_field(const Buses& buses, Slice slice) {
  kernels.scale(buses.speakers[channel_], field_gain_.ramp(), heard_, slice);
}

void VirtualSpeaker::hear_all(const Buses& buses, std::int64_t step, Slice slice) {
  kernels.add_scaled(buses.speakers[channel_], all_gain_.ramp(), heard_, slice);
  Signal late;
  float peak = kernels.scale_guarded(heard_, {1, 0}, slice);
  if (buses.has_unaligned) {
    late = buses.unaligned[channel_];
    peak += kernels.scale_guarded(late, unaligned_gain_.ramp(), slice);
  }
  if (peak > 0) flying_until_ = step + 2 + longest_flight_ / step_frames;
  if (!sounding(step)) return;
  aligned_.delay(heard_, slice);
  unaligned_.delay(late, slice);
  kernels.add_scaled(late, {1, 0}, heard_, slice);
  voice_.input.write(heard_, {1, 0}, step, slice);
}

}  // namespace rotunda
