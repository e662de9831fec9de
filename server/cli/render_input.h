#pragma once

#include "cli/commands.h"
#include "cli/render_take.h"
#include "protocol/value.h"

namespace rotunda {

// What `render` was given to play: a show file, a take, or a recording with a show made round it.
struct RenderInput {
  Value show = {};
  bool is_recording = false;
  RenderBus bus = RenderBus::speakers;
  int rate = 48000;
  double tail = 0;  // seconds of reverberation to keep after a recording ends
  std::optional<RenderedTake> take = {};
};

// Tells them apart by their content. For a take, it points `options.show` at the show in the
// folder. Throws a Refusal or a WrongCall.
RenderInput read_render_input(RenderOptions& options);

}  // namespace rotunda
