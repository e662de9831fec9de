#pragma once

#include "dsp/ear_kernels.h"
#include "mix/headphones/head.h"
#include "mix/headphones/hrir_set.h"
#include "mix/headphones/parameters.h"

namespace rotunda {

// Something to be heard, and how it falls off with its distance from the listener.
struct Audible {
  Vector position;
  double spread = 0;
  double reach = 1;  // metres at which its gain is 1
  double rolloff = 1;
  bool louder_nearer = false;  // within its reach too, as a speaker is

  bool operator==(const Audible&) const = default;
};

// All that decides how a place in the room sounds at the ears. Audio thread.
class Hearing {
 public:
  explicit Hearing(const EarFraming& framing);

  void design(const Audible& audible, PanHint& hint, EarFilters& out);

  HeadPose pose;
  const HrirSet* set = nullptr;  // with none, the model is used
  double head_width = usual_head_width;
  double cutoff = 1;
  unsigned changes = 0;  // counts every change of these
  unsigned jumps = 0;    // counts those that should fade across, in `jump_hops`
  int jump_hops = 1;

 private:
  void design_measured(Vector direction, float gain, PanHint& hint, EarFilters& out) const;
  void design_model(Vector direction, double distance, float gain, EarFilters& out);

  const EarKernels& kernels_ = ear_kernels;
  EarFraming framing_;
  AlignedFloats band_limit_;
  EarFilters model_wide_;
  EarFilters shadow_;  // scratch
};

}  // namespace rotunda
