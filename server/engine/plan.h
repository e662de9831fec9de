#pragma once

#include "engine/knob.h"
#include "engine/source_plan.h"
#include "mix/outputs/downmix.h"

namespace rotunda {

// The whole show as flat lists, in the order in which the audio thread goes through them.
struct Plan {
  Plan(std::span<const std::shared_ptr<SourcePlan>> source_plans,
       std::shared_ptr<const Rig> current_rig);

  struct Entry {
    std::shared_ptr<SourcePlan> source;
    std::int64_t due = 0;  // audio: the step at which it next needs attention; 0 after an edit
    bool busy = false;     // audio
  };

  struct Timetable {
    SpectralBus* bus;
    std::vector<FrameWorker*> workers;
  };

  struct Watch {
    const Signal* signal = nullptr;
    const Node* emitter = nullptr;  // or else, whatever feeds this
    Scope* scope = nullptr;
  };

  std::shared_ptr<const Rig> rig;
  std::vector<SpeakerSides> sides;
  std::array<const Node*, most_sources> source_inputs = {};  // by number, less 1; or null
  std::vector<int> ports;                                    // the JACK inputs in use
  std::vector<Node*> inputs;                                 // those that have to be run
  std::vector<Entry> entries;
  std::vector<Timetable> timetables;
  std::vector<Probe> probes;
  std::vector<OutletMeter*> meters;
  std::vector<Watch> watches;
  std::vector<const Send*> point_sends;
  std::vector<const Send*> field_sends;  // of the other emitters
  std::vector<Knob> knobs;
};

}  // namespace rotunda
