#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>

#include "dsp/grid.h"
#include "mix/rig.h"

namespace rotunda {

struct UnmaskVoice;

// How far out a source keeps its full level.
struct Plateau {
  float reach = 0;      // metres; 0 is the rig's radius
  float reference = 1;  // the share of that

  // In metres. It is never 0, from where any distance would be silence.
  double radius(double rig_radius) const {
    return std::max(0.1, reference * (reach > 0 ? reach : rig_radius));
  }

  bool operator==(const Plateau&) const = default;
};

// What an emitter tells the room and the listeners of itself. It writes this when it steps, before
// they do, and they read it afresh on every step.
struct Feed {
  // Where it is at the end of `step`, on a straight line between the places that were worked out.
  Vector position_at(std::int64_t step) const {
    if (step + 1 >= until_step) return placement.position;
    const auto done = static_cast<double>(step + 1 - from_step) / (until_step - from_step);
    return from + (placement.position - from) * done;
  }

  // Metres from a listener within which it keeps its full level.
  double reach(double rig_radius) const {
    return listener_reach > 0 ? listener_reach : plateau.radius(rig_radius);
  }

  // ---- Constant.

  // A point can be rendered for any listener from this alone. Other emitters, such as a scatter,
  // reach listeners through the speakers, and give their input here for the room and for solo.
  bool is_point = false;
  // A point that faces somewhere gives these to the headphones and to AmbiX, in place of `direct`.
  const Signal* to_listener = nullptr;
  const Signal* to_centre = nullptr;
  // Sections stagger their work on emitters by this. It follows from the show alone, and not from
  // the order of edits, so that a take's render works things out on the same steps.
  int turn = 0;
  UnmaskVoice* unmask_voice = nullptr;  // a scatter's part in live unmasking

  // ---- Audio thread. The signals fade in and out with the emitter.

  const Signal* dry = &silence;     // in time with what the speakers get; no level or distance
  const Signal* direct = &silence;  // the same, through the air
  Placement placement;              // at the start of `until_step`
  PannerKind panner = PannerKind::vbap;
  Vector from;
  std::int64_t from_step = 0;
  std::int64_t until_step = 0;
  unsigned moves = 0;  // counts every change of placement or panner
  unsigned jumps = 0;  // counts those that should fade across, in `jump_steps`; a drag is many
  int jump_steps = 1;
  float level = 0;    // gains and mutes, already eased, at the end of this step
  float rolloff = 1;  // direct sound falls as D to the power of minus this
  float reverb = 0;   // linear, and not eased
  bool solo = false;
  Plateau plateau;
  double listener_reach = 0;  // metres; above 0 it stands in for the plateau, but not in the room
  float sent_level = -1;      // `level` as its sends to outputs last had it; -1 before they have

  // ---- Control thread.

  bool wants_room = false;  // its reverb is or has been above off, or a modulator could raise it
  // Where sections keep their state for this emitter. It is freed with it.
  std::shared_ptr<void> room_voice;
  std::shared_ptr<void> headphone_voice;
  std::shared_ptr<void> ambisonic_voice;
};

// D: 1 within the plateau's radius, and the distance in radii beyond it.
inline double distance_ratio(Vector position, double radius) {
  const double squared = dot(position, position);
  // A source on the radius must not be a rounding error beyond it.
  return squared < radius * radius * (1 + 1e-5) ? 1 : std::sqrt(squared) / radius;
}

inline float distance_loss(double ratio, double rolloff) {
  if (ratio == 1) return 1;
  return static_cast<float>(rolloff == 1 ? 1 / ratio : std::pow(ratio, -rolloff));
}

}  // namespace rotunda
