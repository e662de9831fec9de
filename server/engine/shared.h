#pragma once

#include "engine/live.h"
#include "engine/scope.h"
#include "mix/outputs/outputs.h"
#include "mix/section.h"
#include "nodes/modulator.h"

namespace rotunda {

// What belongs to no one source, and lasts as long as the engine. The audio thread's, but for what
// each part says otherwise.
struct Shared {
  Shared(double rate, const std::filesystem::path& folder, Resources& resources,
         int ambisonic_order);

  // Passes on the values that have changed. Returns the groups that have moved.
  std::bitset<most_groups + 1> configure(int fade_steps);

  // Fills the signals of the speakers that have been soloed, once their buses are whole.
  void gather_solos(Slice slice);

  // To the headphones, a speaker is one more emitter, which only solo lets through.
  struct SpeakerSolo {
    Feed feed;
    Signal signal;
    bool used = false;
  };
  struct SectionPart {
    const SectionType* type;
    std::unique_ptr<Section> section;
    Tunable values;
  };
  struct ModulatorPart {
    Tunable values;
    Modulator modulator;
    unsigned generation = 0;
  };

  Buses buses;
  Outputs outputs;
  Formations formations;
  std::array<Scope, most_scopes> scopes;
  std::array<SpeakerSolo, most_speakers> solos;
  bool any_solo_used = false;
  std::vector<SectionPart> sections;
  Tunable master;
  // By number. One that the show has never had holds no values, and has not changed.
  std::array<Tunable, most_speakers + 1> speakers;
  std::array<Tunable, most_groups + 1> groups;
  std::array<ModulatorPart, most_modulators + 1> modulators;
  bool changed = false;  // one of these Tunables has
  bool begun = false;
};

}  // namespace rotunda
