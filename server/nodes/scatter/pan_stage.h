#pragma once

#include "nodes/scene.h"

namespace rotunda {

// What a pan from -1 to 1 means on the rig, about one source. Audio thread.
//
// On two speakers it is a pan pot, which this is the Panner for; on more it is an azimuth.
class PanStage final : private Panner {
 public:
  // On every step that uses it, as an edit may replace the rig. `width` is in degrees.
  void set(const Scene& scene, double width);

  Vector position(double pan) const;
  const Panner& panner() const { return is_pair_ ? *this : *own_panner_; }

 private:
  void pan(const Placement& placement, PanHint& hint, Gains& gains) const override;

  const Panner* own_panner_ = nullptr;
  Vector home_;
  double width_ = 0;
  bool is_pair_ = false;
  Speaker left_;
  Speaker right_;
  double home_pan_ = 0;  // where the source's own panner has it
};

}  // namespace rotunda
