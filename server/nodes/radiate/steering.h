#pragma once

#include "nodes/radiate/path.h"

namespace rotunda {

// Gathers all that turns and sharpens a radiator, and limits how fast that is. Audio thread.
class Steering {
 public:
  Steering(Framing framing, double rate) : frame_seconds_(framing.hop / rate) {}

  void restart() { turns_ = 0; }
  void keep_state(StateList& state);
  // Once a frame. `radiator` comes with its position and the settings' own angles and eta, and
  // leaves with those that are to sound.
  void steer(const Settings& settings, const RadiatePath& path, Vector listener,
             Radiator& radiator);

 private:
  Polar heading(Facing facing, Vector position, Vector listener);

  double frame_seconds_;
  bool started_ = false;
  double turns_ = 0;  // of spin
  Vector anchor_;     // where `travel_` was last measured to
  Vector travel_;     // the way it last moved
  Vector sight_;      // to what it last faced
  double azimuth_ = 0;
  double elevation_ = 0;
  double eta_ = 1;
};

}  // namespace rotunda
