#pragma once

#include <map>

#include "engine/engine.h"
#include "engine/graph_compiler.h"
#include "engine/handover.h"

namespace rotunda {

// What the control thread knows of the sound: the show, and what it was compiled to.
struct Compiled {
  Value show;
  std::shared_ptr<const Rig> rig;
  std::array<std::shared_ptr<SourcePlan>, most_sources + 1> sources;  // by number
  std::vector<std::shared_ptr<SourcePlan>> departing;                 // deleted, and fading out
  ChannelSet direct;
  OutputTuning tuning;
  int input_count = 0;
  int common_latency = 0;
};

// Compares each show with the last, and rebuilds no more than has changed. Control thread.
class ShowCompiler {
 public:
  ShowCompiler(const EngineOptions& options, Buses& buses, Resources& resources, DiskThread* disk)
      : options_(options), buses_(buses), resources_(resources), disk_(disk) {}

  // Throws a Refusal, and then `current` is as it was. With `prune`, also rebuilds plans that
  // hold something that has faded out.
  Handover compile(const Value& show, std::span<const Change> actions, bool prune);

  const Compiled& current() const { return current_; }

 private:
  struct Work;

  NodeFactory factory(int number) const;
  int common_latency(const Work& work) const;
  void make_inputs(Work& work) const;
  void compile_source(Work& work, int number, const Value& before, const Value& after) const;
  void compile_departures(Work& work) const;
  void commit(Work& work);

  const EngineOptions& options_;
  Buses& buses_;
  Resources& resources_;
  DiskThread* disk_;
  Compiled current_;
};

}  // namespace rotunda
