#pragma once

#include <cstdint>

#include "mix/feed.h"

namespace rotunda {

enum class Air { natural, classic, off };

// What a source tells its nodes on a step. Emitters ramp to these values over `stride` steps.
struct Scene {
  // What `distance_loss` comes to at a place.
  float loss_at(Vector position) const {
    return distance_loss(distance_ratio(position, plateau.radius(rig->radius)), rolloff);
  }

  // Brings an emitter's feed up to date, all but its signals. `position` and `level` are its own,
  // and `glide` is the steps that a jump of its own takes.
  void tell(Feed& feed, Vector position, float own_level, int glide = 0) const {
    if (moved || glide > 0 || feed.moves == 0) {
      feed.from = feed.moves++ == 0 ? position : feed.position_at(step - 1);
      feed.from_step = step;
      feed.until_step = step + stride;
      feed.placement = placement;
      feed.placement.position = position;
      feed.panner = panner;
      feed.rolloff = rolloff;
      feed.plateau = plateau;
    }
    if (jump_steps > 0 || glide > 0) {
      ++feed.jumps;
      feed.jump_steps = jump_steps > 0 ? jump_steps : glide;
      feed.from = position;
    }
    feed.level = level * own_level;
    feed.reverb = reverb;
    feed.solo = solo;
  }

  std::int64_t step = 0;
  int stride = 1;
  const Rig* rig = nullptr;
  PannerKind panner = PannerKind::vbap;
  Placement placement;    // with motion
  float level = 1;        // the source's gain and mute
  bool moved = false;     // the placement, the rig or how it is panned differs from the last call's
  int jump_steps = 0;     // when an edit did that: how long to fade across
  bool reshaped = false;  // and it was more than the position that changed
  int glide_steps = 1;    // for a node's own jumps: the source's glide, or a fade if longer
  float rolloff = 1;
  Plateau plateau = {};
  float reverb = 0;  // linear
  Air air = Air::natural;
  bool doppler = false;
  bool precedence = false;
  bool solo = false;
  int latency = 0;                         // frames from the input to the speakers
  const std::int64_t* playhead = nullptr;  // the input's, which is always up to date
  float fader = 1;                         // `level` as it would be with no mute, and not eased
};

}  // namespace rotunda
