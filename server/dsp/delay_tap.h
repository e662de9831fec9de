#pragma once

#include "dsp/delay_line.h"
#include "dsp/fade.h"

namespace rotunda {

// A place on a delay line that moves by cross-fading, so a new time neither clicks nor bends pitch.
class DelayTap {
 public:
  // With no steps it is there at once. During a fade, the newest time waits its turn.
  void aim(int frames, int steps) {
    wanted_ = frames;
    fade_steps_ = steps;
    if (steps == 0) old_ = current_ = frames;
  }

  // Call once a step, before reading. A fade does not begin until the line has `history` enough.
  void advance(std::int64_t history = INT64_MAX) {
    if (blend_.value() == 1 && wanted_ != current_ && wanted_ <= history) {
      old_ = current_;
      current_ = wanted_;
      blend_ = Fade(0);
      blend_.start(1, fade_steps_);
    }
    blend_.advance();
  }

  bool settled() const { return blend_.settled() && wanted_ == current_; }
  int shortest() const { return blend_.settled() ? current_ : std::min(old_, current_); }

  // `ahead` frames have yet to be written to the line, as in a feedback loop, where it is the
  // slice's size and at most shortest().
  void read(const DelayLine& line, Signal& out, Slice slice, int ahead = 0) const {
    line.read(current_ - ahead, out, slice);
    if (blend_.settled()) return;
    Signal old;
    line.read(old_ - ahead, old, slice);
    const Ramp blend = blend_.ramp();
    for (int frame = slice.begin; frame < slice.end; ++frame) {
      out[frame] = old[frame] + blend.at(frame) * (out[frame] - old[frame]);
    }
  }

 private:
  int old_ = 0;
  int current_ = 0;
  int wanted_ = 0;
  int fade_steps_ = 0;
  Fade blend_{1};
};

}  // namespace rotunda
