#pragma once

#include "dsp/smoother.h"
#include "nodes/motion.h"
#include "nodes/scene.h"
#include "nodes/source_parameters.h"

namespace rotunda {

// Puts a source's settings into a scene, all but its position and level.
void describe_source(const Settings& settings, Scene& scene);

// What a source's nodes have in common: where it is and how loud. Audio thread.
class Source {
 public:
  // Motion that the show starts with counts from `first_step`.
  Source(int number, double rate, int first_step)
      : number_(number), rate_(rate), first_step_(first_step), motion_(rate) {}

  void configure(const Settings& settings, int steps);
  void configure_motion(const Settings& settings, std::int64_t step);
  // With each new graph. `playhead` is its input's, or null once the source is deleted.
  void set_graph(int latency, const std::int64_t* playhead) {
    scene_.latency = latency;
    scene_.playhead = playhead;
  }
  void restart_motion(std::int64_t step);
  // For what changes on this step, in place of its own glide.
  void glide_once(double milliseconds, std::int64_t step);
  void keep_state(StateList& state, std::int64_t step);

  // Works out the scene for a step. `hurried` asks for a stride of 1.
  const Scene& advance(std::int64_t step, const Rig& rig, const Formations& formations,
                       bool hurried);
  // Steps until it must advance again.
  int patience() const;

  const Scene& scene() const { return scene_; }
  int group() const { return group_; }
  const Motion& motion() const { return motion_; }

 private:
  void use_glide(double milliseconds);

  int number_;
  double rate_;
  int first_step_;
  Scene scene_;
  Vector home_;
  bool jumped_ = false;
  bool switched_ =
      false;  // a change that is not a move, which a short glide must not make a click of
  int move_steps_ = 1;
  double glide_ = 0;                 // ms
  std::int64_t own_glide_from_ = 0;  // the step at which `glide_once` lapses; 0 if it has
  bool reshaped_ = false;
  int group_ = 0;
  Smoother level_;
  Formation formation_;
  Motion motion_;
};

}  // namespace rotunda
