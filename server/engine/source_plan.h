#pragma once

#include <string>
#include <vector>

#include "engine/live.h"

namespace rotunda {

// One source's graph, compiled. It also holds what the show no longer has but is still fading out.
// Only the members marked "audio" change after it is built.

struct WirePlan {
  std::shared_ptr<LiveWire> live;
  std::shared_ptr<LiveNode> from;
  const Signal* signal = nullptr;
  float weight = 1;  // 0 once it is leaving
  int hold = -1;     // steps for which it then waits before it fades
};

struct InletPlan {
  std::vector<WirePlan> wires;
  bool summing = false;  // audio: the node reads `sum`, and not one outlet
  Signal sum;            // audio
};

struct NodePlan {
  bool is_hidden() const { return name.starts_with(' '); }  // the engine's own, and not the show's

  std::string name;  // empty for the input
  std::shared_ptr<LiveNode> live;
  std::vector<InletPlan> inlets;
  bool leaving = false;
};

struct SourcePlan {
  // ---- Audio thread.

  // Starts the fades that lead from the last plan to this one; `steps` is 0 before any sound.
  void adopt(int steps);
  // Passes on the values that have changed. Call it before `step`, when any may have.
  void configure(std::int64_t step, int fade_steps);
  // Brings the source and its nodes up to `step`, and returns the step at which to call again.
  std::int64_t step(std::int64_t step, const Rig& rig, const Formations& formations,
                    int fade_steps);
  // Runs the nodes in order. Inputs are run apart and first, since other sources may read them.
  void run(Slice slice);

  // ---- Either thread.

  const NodePlan* find(std::string_view name) const;  // not one that is leaving
  bool has_leftovers() const;                         // something has finished fading out

  bool adopted = false;  // audio
  bool fading = false;   // audio: a wire is moving or a node is leaving
  bool summing = false;  // audio: some inlet is
  bool busy = false;     // audio: `run` has work
  // The nodes, less JACK inputs, which have nothing to move on: a moving source touches no more.
  struct Stepper {
    Node* node;
    bool is_input;
  };
  std::vector<Stepper> steppers;
  int number = 0;
  bool reads_others = false;  // a wire comes from another source's input
  int latency = 0;            // frames, with any that it is held back by
  int longest_hold = 0;       // steps; what is leaving has to run for that much longer
  Value graph;                // control thread: the nodes as they were compiled
  std::shared_ptr<LiveSource> live;
  std::vector<NodePlan> nodes;  // inputs first, then each after those that feed it
};

}  // namespace rotunda
