#pragma once

#include <cstdint>

#include "dsp/meter.h"
#include "protocol/limits.h"
#include "protocol/settings.h"

namespace rotunda {

class StateList;

inline constexpr int most_modulators = 256;

// Modulators move on once in this many steps.
inline constexpr int modulation_stride = 2;

inline constexpr std::array modulator_parameters = [] {
  auto table = std::to_array<Parameter>({
      {.key = "name", .type = Type::text, .help = "A label."},
      {.key = "target",
       .type = Type::text,
       .flow = Flow::structure,
       .help = "The address of the number that it moves; the stored value stays as it is."},
      {.key = "entry",
       .type = Type::integer,
       .minimum = 1,
       .maximum = 3,
       .initial = 1,
       .flow = Flow::structure,
       .advanced = true,
       .help = "Which number, where the target is a short list such as an offset."},
      {.key = "enabled", .type = Type::boolean, .initial = 1, .help = "Off, it adds nothing."},
      {.key = "type",
       .type = Type::choice,
       .choices = "lfo level brightness",
       .help = "An LFO goes from -1 to 1. The others follow a source's input, from 0 to 1."},
      {.key = "depth",
       .minimum = -20000,
       .maximum = 20000,
       .initial = 1,
       .help = "What is added to the target at 1, in the target's own unit."},
      {.key = "shape",
       .type = Type::choice,
       .choices = "sine triangle saw square random steps",
       .when = "type lfo",
       .help = "random glides to a new value each cycle, and steps jumps to one."},
      {.key = "rate",
       .unit = "Hz",
       .minimum = 0.001,
       .maximum = 20,
       .initial = 0.25,
       .scale = Scale::logarithmic,
       .when = "type lfo",
       .help = "Cycles a second."},
      {.key = "phase",
       .unit = "°",
       .minimum = -180,
       .maximum = 180,
       .wraps = true,
       .when = "type lfo",
       .help = "At 0, it starts from 0 and rises."},
      {.key = "source",
       .type = Type::integer,
       .minimum = 1,
       .maximum = most_sources,
       .initial = 1,
       .flow = Flow::structure,
       .when = "type level brightness",
       .help = "Whose input it follows, before that source's gain and mute."},
      {.key = "attack",
       .unit = "ms",
       .minimum = 1,
       .maximum = 10000,
       .initial = 20,
       .scale = Scale::logarithmic,
       .when = "type level brightness",
       .help = "How slowly it rises."},
      {.key = "release",
       .unit = "ms",
       .minimum = 1,
       .maximum = 10000,
       .initial = 300,
       .scale = Scale::logarithmic,
       .when = "type level brightness",
       .help = "How slowly it falls."},
      {.key = "floor",
       .unit = "dB",
       .minimum = -96,
       .maximum = -6,
       .initial = -60,
       .advanced = true,
       .when = "type level brightness",
       .help = "The RMS level that gives 0, where full scale gives 1. Under it, brightness holds."},
      {.key = "value",
       .minimum = -1,
       .flow = Flow::reading,
       .help = "Where it is now, before depth."},
  });
  for (Parameter& parameter : table) parameter.role = Role::engineer;
  return table;
}();

// An LFO or a follower, on the sample clock. Audio thread, but for `shown`.
class Modulator {
 public:
  void restart(int number);
  void keep_state(StateList& state);

  // Hears the channels that it follows, together.
  void listen(std::span<const Signal* const> channels, Slice slice);
  // Moves on by one stride.
  void advance(const Settings& settings, double rate);

  double offset() const { return offset_; }  // to add to the target
  bool leapt() const { return leapt_; }      // as a square does, so the target needs a longer ramp

  Shown shown;

 private:
  double oscillate(const Settings& settings, double seconds);
  double follow(const Settings& settings, double seconds, double rate);

  double value_ = 0;
  double offset_ = 0;
  bool leapt_ = false;

  double cycles_ = 0;
  std::uint32_t seed_ = 0;

  double last_sample_ = 0;
  std::array<double, 2> heard_ = {};   // the energy of the signal and of its differences
  std::array<double, 2> powers_ = {};  // the same, smoothed
};

}  // namespace rotunda
