#pragma once

#include "dsp/delay_line.h"
#include "dsp/fade.h"
#include "mix/outputs/filter_batch.h"

namespace rotunda {

// A delay of any length, which moves by cross-fading. Whole frames come from a line, and the rest
// from a Thiran all-pass, which needs no look-ahead and changes no level. Audio thread.
class OutputDelay {
 public:
  // `line` is null only while `frames` has always been 0. With no steps it is there at once; during
  // a fade, the newest time waits its turn.
  void aim(DelayLine* line, double frames, int steps);
  // Call once a step.
  void advance();
  bool in_use() const { return line_ != nullptr; }

  // In place, in two halves. The batch is run between them.
  void begin(Signal& signal, FilterBatch& batch, Slice slice);
  void finish(Signal& signal, Slice slice) const;

 private:
  struct Tap {
    double frames = 0;
    int whole = 0;
    bool between = false;  // it needs the all-pass
    FilterStage all_pass;
    std::array<double, 2> states = {};
  };

  static Tap tap_at(double frames);
  void read(Tap& tap, Signal& out, FilterBatch& batch, Slice slice) const;

  DelayLine* line_ = nullptr;
  double wanted_ = 0;
  int fade_steps_ = 0;
  Fade blend_{1};
  Tap current_;
  Tap old_;
  Signal old_signal_;
};

}  // namespace rotunda
