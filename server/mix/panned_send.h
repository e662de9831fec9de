#pragma once

#include "dsp/kernels.h"
#include "space/panner.h"

namespace rotunda {

// Turns a panner's answers into a Send's ramps. Smooth motion is followed exactly; a jump fades
// across from the old gains to the new at constant power, without visiting the speakers between.
// All on the audio thread.
class PannedSend {
 public:
  // Where the gains should be at the end of the next ramp.
  void aim(const Gains& gains);
  // Takes `steps` to get there instead. Aiming again meanwhile bends the way, with no corner.
  void glide(int steps) { glide_left_ = steps; }
  bool gliding() const { return glide_left_ > 0; }

  // Starts a ramp of `stride` steps (1 while gliding) from wherever the gains are at `step`. With
  // a stride of 0 they are there at once. If anything changed, call again by its end.
  void ramp(std::int64_t step, int stride, float level);

  Send send;
  bool keeps_power = true;  // false for one of several signals that only make sense together

 private:
  // Beside each tap. All but `end` are before the level.
  struct Lane {
    float previous = 0;  // at the ramp's start
    float value = 0;     // at its end
    float speed = 0;
    float target = 0;
    float end = 0;
  };

  float ease();
  void drop(int index);

  int count_ = 0;
  int stride_ = 0;
  int glide_left_ = 0;
  Lane strength_;  // in a glide, the root of the gains' power; negative between glides
  std::array<Lane, most_speakers> lanes_;
  std::array<std::uint8_t, most_speakers> index_of_ = {};  // by channel; true if that tap agrees
};

}  // namespace rotunda
