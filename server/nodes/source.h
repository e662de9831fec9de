#pragma once

#include "dsp/smoother.h"
#include "nodes/motion.h"
#include "nodes/scene.h"

namespace rotunda {

inline constexpr std::array source_parameters = join(
    std::to_array<Parameter>({
        {.key = "name",
         .type = Type::text,
         .help = "A label. If unique, and legal in OSC, it may stand for the source's number."},
        {.key = "color",
         .type = Type::color,
         .initial_text = "#ffb454",
         .help = "Its colour on every page; a new source takes one by its number."},
    }),
    level_parameters(Role::performer), position_parameters(Role::performer),
    std::to_array<Parameter>({
        {.key = "now",
         .type = Type::numbers,
         .unit = "m",
         .minimum = -1e3,
         .maximum = 1e3,
         .shortest = 3,
         .longest = 3,
         .flow = Flow::reading,
         .help = "Where motion has taken it, as x, y and z."},
        {.key = "spread", .help = "0 is a point, and 1 is all round."},
        {.key = "glide",
         .unit = "ms",
         .maximum = 10000,
         .initial = 40,
         .advanced = true,
         .help = "How long a jump takes to fade across."},
        {.key = "panner",
         .type = Type::choice,
         .choices = panner_names,
         .help = "How a position becomes speaker gains."},
        {.key = "latency",
         .unit = "ms",
         .maximum = 1e6,
         .flow = Flow::reading,
         .help = "How long its sound takes from input to output."},
    }));

// What a source's nodes have in common: where it is and how loud. Audio thread.
class Source {
 public:
  // Motion that the show starts with counts from `first_step`.
  Source(int number, double rate, int first_step)
      : number_(number), rate_(rate), first_step_(first_step), motion_(rate) {}

  void configure(const Settings& settings, int steps);
  void configure_motion(const Settings& settings, std::int64_t step);

  // Works out the scene for a step. `hurried` asks for a stride of 1.
  const Scene& advance(std::int64_t step, const Rig& rig, bool hurried);
  // Steps until it must advance again.
  int patience() const;

  const Scene& scene() const { return scene_; }

 private:
  int number_;
  double rate_;
  int first_step_;
  Scene scene_;
  Vector home_;
  bool jumped_ = false;
  Motion motion_;
  Smoother level_;
};

}  // namespace rotunda
