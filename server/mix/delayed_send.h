#pragma once

#include <array>

#include "dsp/history.h"
#include "dsp/smoother.h"
#include "space/wave_field.h"

namespace rotunda {

// A signal's way to some channels, each at its own gain and fractional delay. Motion and drags
// slide the delays, and so bend the pitch as real motion does. A jump would chirp, so it fades
// across from the old delays to new ones. All on the audio thread.
class DelayedSend {
 public:
  explicit DelayedSend(double rate) : rate_(rate) {}

  // Gets there in `steps`: in a straight line for motion, or `eased` for a drag.
  void slide(const Gains& gains, const Delays& delays, int steps, bool eased);
  // Fades across to reading `history`, or to silence if that is null. With no steps it is there at
  // once. False if it has to wait, for an earlier fade or for the history to be long enough.
  bool jump(const History* history, const Gains& gains, const Delays& delays, int steps);

  // Call once a step, with the level at its end, and then `run` for each slice.
  void advance(float level);
  void run(Signal* bus, Slice slice) const;

  bool sounding() const { return voices_[0].sounding() || voices_[1].sounding(); }
  int longest_delay() const { return longest_; }  // frames, so far

  static constexpr double longest_seconds = 1.5;

 private:
  struct Lane {
    int channel = 0;
    float gain = 0;
    float gain_speed = 0;
    float gain_target = 0;
    float sent = 0;       // the gain with the level and the fade, at the end of the last step
    float delay_gap = 0;  // frames from its target
    float delay_speed = 0;
    double delay_target = 0;
  };
  struct Voice {
    bool sounding() const { return history && !(presence.settled() && presence.value() == 0); }
    void advance(float level, bool at_once);

    const History* history = nullptr;
    Smoother presence;
    int steps_left = 0;
    bool eased = false;
    int count = 0;
    int tap_count = 0;
    std::array<Lane, most_speakers> lanes;
    std::array<MovingTap, most_speakers> taps;
    std::array<std::uint8_t, most_speakers> index_of = {};  // by channel; true if that lane agrees
  };

  double rate_;
  int current_ = 0;
  int longest_ = 0;
  bool at_once_ = false;
  std::array<Voice, 2> voices_;
};

// The gain for one side of a fade between two sounds that do not add up in phase.
inline float equal_power(float presence) {
  return presence >= 1 ? 1 : std::sin(presence * std::numbers::pi_v<float> / 2);
}

}  // namespace rotunda
