#pragma once

#include "dsp/delay_tap.h"
#include "mix/room/tail.h"
#include "mix/room/voice.h"
#include "mix/section.h"

namespace rotunda {

// Everything that the room plays with.
struct RoomParcel final : Section::Parcel {
  struct Member {
    std::shared_ptr<RoomVoice> voice;
    const Feed* feed;  // null while its last reflections play out
  };

  std::vector<Member> members;
  std::vector<std::shared_ptr<RoomTail>> tails;  // all but the last are leaving
  std::shared_ptr<const RoomZones> zones;
  std::shared_ptr<const SpeakerTaps> taps;  // for the last tail
  double radius = 1;
};

// The room's audio thread. Nothing in a room answers in less than a step, so each step is made
// whole from the steps before it, and slices only hand it out.
class RoomMixer {
 public:
  explicit RoomMixer(double rate);

  void adopt(RoomParcel& parcel, int steps);
  void configure(const Settings& settings, int steps);
  void step(std::int64_t step);
  void add_to(Signal* speakers, Slice slice);

 private:
  void reshape(const RoomShape& shape);
  void begin_sounding();
  bool play_voices(std::int64_t step);
  void play_tails(bool sent);

  double rate_;
  int fade_steps_;
  RoomParcel playing_;
  RoomShape shape_;
  unsigned shape_version_ = 0;
  Smoother level_;
  Smoother late_;
  std::array<Smoother, 3> decays_;  // the logarithms of DecayTimes, which cannot overshoot zero
  DecayTimes decay_;
  DelayTap predelay_;
  std::vector<DelayLine> predelay_lines_;  // by zone
  int predelay_steps_left_ = 0;            // until they hold only silence
  bool sounding_ = false;                  // in this step
  int channel_count_ = 0;                  // the most that any rig has had
  ZoneSignals sent_;
  std::array<Signal, most_speakers> speakers_;
};

}  // namespace rotunda
