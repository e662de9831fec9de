#pragma once

#include <atomic>

#include "dsp/cross_fade.h"
#include "dsp/fade.h"
#include "dsp/reverberator.h"
#include "mix/room/response.h"
#include "mix/room/speaker_taps.h"

namespace rotunda {

using ZoneSignals = std::array<Signal, zone_count>;

// The late reverberation of one room: a reverberator for each zone, and the speakers' taps on them.
// Made on the control thread; then all on the audio thread but for `gone`.
class RoomTail {
 public:
  // With no response, the reverberators are delay networks.
  RoomTail(const std::shared_ptr<const RoomResponse>& response, double rate);

  // Fades its input in, and fades across to these taps once any such fade under way has ended.
  void enter(const SpeakerTaps& taps, int steps);
  // Fades its input out, and then, more slowly, what is ringing in it.
  void leave(int steps);

  // Adds a step to `speakers`. `sent` is null when nothing is.
  void play(const ZoneSignals* sent, const DecayTimes& decay, Ramp level, Signal* speakers);
  // False while `play` has nothing to do unless something is sent.
  bool busy() const { return ringing_; }
  // In place of `play`, when it is not busy and nothing is sent.
  void rest();

  std::atomic<bool> gone = false;

 private:
  void tap(const SpeakerTaps& table, const Signal& weight, Signal* speakers) const;

  int leaving_steps_;
  int retap_steps_;
  std::array<std::unique_ptr<Reverberator>, zone_count> reverberators_;
  std::array<std::span<const StepRing>, zone_count> lines_;  // empty while one sleeps
  bool ringing_ = false;
  bool leaving_ = false;
  Fade input_;
  Fade output_{1};
  CrossFade retapping_;
  bool retap_ = false;
  int current_ = 0;
  std::array<SpeakerTaps, 2> taps_;
  SpeakerTaps wanted_;
};

}  // namespace rotunda
