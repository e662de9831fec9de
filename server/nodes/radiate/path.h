#pragma once

#include "nodes/radiate/parameters.h"
#include "nodes/scene.h"

namespace rotunda {

class StateList;

// A radiate node's path lists, and the clock that they are read by. Audio thread.
class RadiatePath {
 public:
  RadiatePath(Framing framing, double rate) : hop_(framing.hop), rate_(rate) {}

  // `settings` must stay in place.
  void configure(const Settings& settings) { settings_ = &settings; }
  void restart() { restarting_ = true; }
  void keep_state(StateList& state);

  // Each sets the time: that of the sound which left the source's input `age` frames ago.
  void step(const Scene& scene, int age);
  void begin_frame(const Scene& scene, int age);

  // What a list adds at that time.
  double added(Slot list) const;
  Vector offset() const;
  bool has_offsets() const;

 private:
  // `free_frames` is the free clock at the start of this step.
  void set_time(const Scene& scene, double free_frames, int age);

  int hop_;
  double rate_;
  const Settings* settings_ = nullptr;
  bool started_ = false;
  bool restarting_ = false;
  bool on_file_ = false;
  // In frames.
  double free_ = 0;    // the free clock when the last frame ended
  double latest_ = 0;  // the clock in use, when it was last read
  double origin_ = 0;  // and at `restart`
  double share_ = 0;   // of the way along the lists
};

}  // namespace rotunda
