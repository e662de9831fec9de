#pragma once

#include "dsp/wave_prefilter.h"
#include "mix/delayed_send.h"
#include "nodes/point/move.h"
#include "nodes/scene.h"

namespace rotunda {

// A point on speakers that each have their own delay: by wave field synthesis, or by a gain panner
// with precedence. Made on the control thread, and then the audio thread's.
class Wavefront {
 public:
  explicit Wavefront(double rate);

  // Returns true if it could not follow yet, and must be aimed again on the next step. With a scene
  // that wants no delays, or when the point is not `panned`, it fades out.
  bool aim(const Scene& scene, const Placement& placement, float loss, const Move& move,
           bool panned);
  // Whether it has taken over from plain gains, or is doing so.
  bool has_taken_over() const { return kind_ != Kind::none; }
  int tail() const { return send_.longest_delay(); }
  void run(const Signal& in, float level, Signal* bus, Slice slice);

 private:
  enum class Kind { none, precedence, synthesis };

  double rate_;
  Kind kind_ = Kind::none;
  bool must_jump_ = false;
  PanHint hint_ = 0;
  double tuned_to_ = 0;  // Hz; 0 until the prefilter is first needed
  WavePrefilter prefilter_;
  History plain_;
  History filtered_;
  DelayedSend send_;
};

}  // namespace rotunda
