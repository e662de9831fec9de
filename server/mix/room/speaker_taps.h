#pragma once

#include "mix/room/zones.h"

namespace rotunda {

inline constexpr int most_speaker_taps = 8;

// How each speaker hears its zone's reverberator: as a sum of taps on its lines, unlike the sum of
// any other speaker there. Its size is fixed, so that the audio thread can copy it.
struct SpeakerTaps {
  struct Tap {
    int line = 0;
    int delay = 0;  // frames
    float gain = 0;

    bool operator==(const Tap&) const = default;
  };
  struct Row {
    int channel = 0;
    int zone = 0;
    int count = 0;
    std::array<Tap, most_speaker_taps> taps = {};

    bool operator==(const Row&) const = default;
  };

  bool operator==(const SpeakerTaps&) const = default;

  int count = 0;
  std::array<Row, most_speakers> rows = {};
};

// `measured` is for a response, which has one line, and not for a network. The squares of all the
// gains sum to 1.
SpeakerTaps lay_speaker_taps(const RoomZones& zones, bool measured, double rate);
int longest_speaker_tap(bool measured, double rate);

}  // namespace rotunda
