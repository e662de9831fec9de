#pragma once

#include "mix/feed.h"
#include "mix/outputs/outputs.h"

namespace rotunda {

// One source's sends to outputs. Made on the control thread for the audio thread.
struct SourceSends {
  struct Route {
    int channel;
    float gain;  // 0 once it is deleted
    std::shared_ptr<Smoother> eased;
  };
  struct Emitter {
    Feed* feed;
    Ramp level = {};  // audio
  };

  std::shared_ptr<const void> source;  // tells it from an earlier source with the same number
  std::vector<Route> routes = {};
  std::vector<Emitter> emitters = {};
};

using SendList = std::vector<SourceSends>;

// Control thread. Brings the routes up to date with a source's `send` object.
void set_routes(SourceSends& sends, const Value& values);

// Audio thread. Sources step first. `steps` is 0 before any sound.
void advance_sends(SendList& list, const Outputs& outputs, int steps);
void run_sends(const SendList& list, Outputs& outputs, Slice slice);

}  // namespace rotunda
