#pragma once

#include "dsp/aligned.h"

namespace rotunda {

// A delay line that is written a whole step at a time, and from which a step can be read in place
// at any delay: its first step is repeated after its last.
class StepRing {
 public:
  explicit StepRing(int longest_frames = 0)
      : steps_(longest_frames / step_frames + 3), signals_(steps_ + 1) {}

  // Fill this, then call `commit`.
  Signal& next() { return signals_[next_]; }
  void commit() {
    if (next_ == 0) signals_[steps_] = signals_[0];
    newest_ = next_;
    next_ = next_ + 1 == steps_ ? 0 : next_ + 1;
  }

  // The step that was committed last, as it was `frames` earlier. Not aligned.
  const float* past(int frames) const {
    const int start = newest_ * step_frames - frames;
    return reinterpret_cast<const float*>(signals_.data()) +
           (start < 0 ? start + steps_ * step_frames : start);
  }
  // The step that is to be committed next, as it was `frames` earlier: a step at the least.
  const float* ahead(int frames) const { return past(frames - step_frames); }

  int steps() const { return steps_; }

 private:
  int steps_;
  int newest_ = 0;
  int next_ = 1;
  std::vector<Signal> signals_;
};

}  // namespace rotunda
