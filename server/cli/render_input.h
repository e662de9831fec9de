#pragma once

#include "cli/commands.h"
#include "protocol/value.h"

namespace rotunda {

// What `render` was given to play: a show file, or a recording with a show made round it.
struct RenderInput {
  Value show = {};
  bool is_recording = false;
  RenderBus bus = RenderBus::speakers;
  int rate = 48000;
  double tail = 0;  // seconds of reverberation to keep after a recording ends
};

// Tells the two apart by their content. Throws a Refusal or a WrongCall.
RenderInput read_render_input(const RenderOptions& options);

}  // namespace rotunda
