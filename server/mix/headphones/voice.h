#pragma once

#include "dsp/ear_convolver.h"
#include "mix/headphones/hearing.h"

namespace rotunda {

// One signal on its way to the ears. Its filters are designed every few hops, and move in straight
// lines between. Made on the control thread, and then the audio thread's.
class EarVoice {
 public:
  // Voices with different turns design their filters on different hops.
  EarVoice(const EarFraming& framing, unsigned turn);

  // The next place is not reached by smooth motion.
  void jump(int hops) { jump_hops_ = hops; }
  // Call once a hop. Does nothing while the input is silent.
  void render(Audible audible, std::int64_t step, Hearing& hearing, EarBus& bus);

  EarInput input;

 private:
  void follow(Audible& audible, const Hearing& hearing);
  void design(const Audible& audible, std::int64_t hop, Hearing& hearing);

  const EarKernels& kernels_ = ear_kernels;
  unsigned turn_;
  bool awake_ = false;
  int jump_hops_ = 0;
  int fade_left_ = 0;  // hops
  EasedPoint position_;

  // What `to_` was designed for, and when.
  Audible audible_;
  Vector seen_;
  std::int64_t designed_at_ = 0;
  unsigned changes_ = 0;
  unsigned jumps_ = 0;
  PanHint hint_ = 0;

  int line_hops_ = 0;  // 0 while it stands on `from_`
  int hops_done_ = 0;
  EarFilters from_;
  EarFilters to_;
  EarFilters speed_;  // in a fade
};

}  // namespace rotunda
