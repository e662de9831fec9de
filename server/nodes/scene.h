#pragma once

#include <cstdint>

#include "mix/rig.h"

namespace rotunda {

// What a source tells its nodes on a step. Emitters ramp to these values over `stride` steps.
struct Scene {
  const Panner& band_panner() const { return rig->panner(panner); }

  std::int64_t step = 0;
  int stride = 1;
  const Rig* rig = nullptr;
  PannerKind panner = PannerKind::vbap;
  Placement placement;  // with motion
  float level = 1;      // the source's gain and mute
  bool moved = false;   // the placement or the rig differs from the last call's
  int jump_steps = 0;   // when an edit moved it: how long to fade across
  int glide_steps = 1;  // the source's glide, for a node's own jumps
};

}  // namespace rotunda
