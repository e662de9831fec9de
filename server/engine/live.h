#pragma once

#include <atomic>
#include <memory>
#include <utility>

#include "dsp/kernels.h"
#include "dsp/meter.h"
#include "nodes/node_type.h"
#include "nodes/source.h"

namespace rotunda {

// The objects that outlast a plan and keep the sound's state. The control thread makes them and
// frees them; in between they are the audio thread's, but for atomics and what is marked.

// Values that the audio thread has been handed.
struct Tunable {
  // How many steps new values should take to arrive, or -1 if there are none.
  int take_change(int fade_steps) {
    if (!std::exchange(changed, false)) return -1;
    const int steps = std::exchange(ramp_steps, 0);
    return !std::exchange(begun, true) ? 0 : steps > 0 ? steps : fade_steps;
  }

  Settings settings = {};
  bool changed = true;
  bool begun = false;
  int ramp_steps = 0;           // a modulator asks for a shorter ramp than a fade
  std::int64_t calm_until = 0;  // but not before this step
  std::size_t pending = 0;      // control thread: where a handover may hold newer values
};

struct OutletMeter {
  Peak peak;
  Shown level;
};

struct LiveNode {
  void configure(int fade_steps) {
    const int steps = values.take_change(fade_steps);
    if (steps >= 0) node->configure(values.settings, steps);
  }

  const NodeType* type = nullptr;  // null for an input; constant
  int latency = 0;                 // frames; constant
  std::unique_ptr<Node> node;
  Tunable values;
  std::vector<OutletMeter> meters;  // one for each outlet
  int steps_to_live = -1;           // counts down once it is leaving
  std::atomic<bool> gone{false};    // it has left, and is silent
};

struct LiveWire {
  explicit LiveWire(float start) : weight(start) {}

  bool leaving = false;
  int steps_held = 0;  // counts down to its fade
  Smoother weight;     // not a Fade, because the next edit may turn it round half way
  std::atomic<bool> gone{false};
};

struct LiveSource {
  LiveSource(int number, double rate, int first_step) : source(number, rate, first_step) {}

  void configure(std::int64_t step, int fade_steps) {
    if (const int steps = values.take_change(fade_steps); steps >= 0)
      source.configure(values.settings, steps);
    if (motion.take_change(fade_steps) >= 0) source.configure_motion(motion.settings, step);
  }

  void show_position(Vector point) {
    now[0].set(static_cast<float>(point.x));
    now[1].set(static_cast<float>(point.y));
    now[2].set(static_cast<float>(point.z));
  }

  Source source;
  std::size_t slot = 0;  // in the running plan
  bool hurried = true;   // a node is ramping, step by step
  Tunable values;
  Tunable motion;
  Shown level;  // its gain and mute
  std::array<Shown, 3> now;
  std::atomic<bool> resting = false;  // stored after `now`
  // Control thread: the outline of its motion, and the values that it was drawn from.
  Value outline;
  Value outlined;
};

}  // namespace rotunda
