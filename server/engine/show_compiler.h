#pragma once

#include <algorithm>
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
  std::vector<Feed*> feeds;
  std::array<unsigned, most_modulators + 1> modulator_generations = {};
  ChannelSet direct;
  ChannelSet soloed;  // speakers, at any time so far
  OutputTuning tuning;
  SendList sends;
  int input_count = 0;
  int common_latency = 0;
};

// Compares each show with the last, and rebuilds no more than has changed. Control thread.
class ShowCompiler {
 public:
  ShowCompiler(const EngineOptions& options, Shared& shared, Resources& resources, DiskThread* disk)
      : options_(options), shared_(shared), resources_(resources), disk_(disk) {}

  // Throws a Refusal or NotLoaded, and then `current` is as it was. With `prune`, also rebuilds
  // plans that hold something that has faded out.
  Handover compile(const Value& show, std::span<const Change> actions, bool prune);

  // The scope on a source, a node or a speaker; -1 until it has had time to fill, or if all are
  // taken. It closes when it has not been asked for in ten prunings.
  int open_scope(const std::string& address);

  const Compiled& current() const { return current_; }

 private:
  using SourcesByNumber = std::array<const Value*, most_sources + 1>;

  // One compilation, apart from `current_` until nothing more can be refused.
  struct Work {
    const Value& show;
    bool prune;
    SourcesByNumber before;
    SourcesByNumber after;
    int common_latency = 0;  // that every source is held back to
    std::map<int, std::shared_ptr<LiveNode>> new_inputs = {};
    std::map<int, std::shared_ptr<SourcePlan>> new_plans = {};  // null for a deleted source
    std::vector<std::shared_ptr<SourcePlan>> departing = {};
    Handover handover = {};
  };

  static SourcesByNumber by_number(const Value& show);
  NodeFactory factory(int number) const;
  int common_latency(const Work& work) const;
  void make_inputs(Work& work) const;
  void compile_source(Work& work, int number, const Value& before, const Value& after) const;
  void compile_departures(Work& work) const;

  void commit(Work& work);
  bool update_rig(const Value& show);
  bool prepare_sources(const Work& work, bool all) const;
  std::unique_ptr<Plan> make_plan(const Value& show);
  void update_shared_values(Handover& handover, const Value& before, const Value& after) const;

  void compile_tuning(Work& work, bool direct_changed);
  void compile_sends(Work& work, bool replanned);

  struct OpenScope {
    std::string address;  // empty when it is free
    int age = 0;          // in prunings
    int idle = 0;
  };
  void age_scopes();
  std::vector<Plan::Watch> compile_scopes();

  const EngineOptions& options_;
  Shared& shared_;
  Resources& resources_;
  DiskThread* disk_;
  Compiled current_;
  std::array<OpenScope, most_scopes> scopes_;
  bool scopes_changed_ = false;
};

// Passes over an action that is not one of /rig's.
void add_noise_command(Handover& handover, const Change& action);

// Both take the show's `modulator` object.
bool same_knobs(const Value& before, const Value& after);
std::vector<Knob> compile_knobs(const Value& modulators, const Compiled& compiled, Shared& shared);

}  // namespace rotunda
