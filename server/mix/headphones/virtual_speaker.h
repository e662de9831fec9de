#pragma once

#include "dsp/delay_tap.h"
#include "mix/buses.h"
#include "mix/headphones/voice.h"

namespace rotunda {

// Where a speaker stands, and what alignment does to it.
struct SpeakerStand {
  bool present = false;
  Vector position;
  float unaligned_gain = 1;     // what it gains by passing alignment's trim
  double unaligned_metres = 0;  // how much farther it is than the nearest main

  bool operator==(const SpeakerStand&) const = default;
};

// By channel, from the show's `speaker` object.
std::vector<SpeakerStand> speaker_stands(const Value& speakers);

// One channel of the speakers' buses, heard from where its speaker stands. From the middle of the
// room, all sound equally loud and at the same time. Made on the control thread, and then the audio
// thread's.
class VirtualSpeaker {
 public:
  VirtualSpeaker(const EarFraming& framing, int channel);

  void place(const SpeakerStand& stand, int steps);
  // Call once a step, with how much of each bus is to be heard.
  void step(std::int64_t step, float field, float all, int steps, Hearing& hearing, EarBus& bus);
  void hear_field(const Buses& buses, Slice slice);
  void hear_all(const Buses& buses, std::int64_t step, Slice slice);

  bool sounding(std::int64_t step) const {
    return step < flying_until_ || voice_.input.sounding(step);
  }

 private:
  // The way through the air, beyond what all speakers have in common.
  struct Flight {
    explicit Flight(int longest_frames) : line(longest_frames) {}
    void delay(Signal& signal, Slice slice) {
      line.write(signal, slice);
      tap.read(line, signal, slice);
    }

    DelayLine line;
    DelayTap tap;
  };

  double rate_;
  int channel_;
  int longest_flight_;             // frames
  std::int64_t flying_until_ = 0;  // the step from which both lines hold only zeros
  bool placed_ = false;
  SpeakerStand stand_;
  Smoother field_gain_, all_gain_, unaligned_gain_;
  Signal heard_;
  Flight aligned_, unaligned_;
  EarVoice voice_;
};

}  // namespace rotunda
