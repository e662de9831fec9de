#pragma once

#include "cli/serve_playback.h"
#include "control/mappings/mappings.h"
#include "control/services.h"

namespace rotunda {

// Joins the mappings to the OSC route and to midi_in, on whichever JACK connection there is.
class ServedMappings : public EditWatcher {
 public:
  ServedMappings(EventLoop& loop, Services& services, Playback& playback);

  void report(Value& readings) const override;

 private:
  void take_midi();
  void tend();

  Editor& editor_;
  Playback& playback_;
  Mappings mappings_;
  ThrottledLog loss_log_;
};

}  // namespace rotunda
