#pragma once

#include "dsp/measure/analysis.h"

namespace rotunda {

inline constexpr double longest_proposed_delay = 0.5;  // s

// The settings of a speaker that Measure may change.
struct MeasuredTuning {
  double delay = 0;  // s
  double gain = 0;   // dB
  bool invert = false;
  std::vector<CorrectionBand> bands = {};
};

struct MeasuredSpeaker {
  // An `aux` plays to seats other than the microphone's, so it keeps its delay and its gain.
  enum class Kind { main, sub, aux };

  int number = 0;
  Kind kind = Kind::main;
  const Measurement* heard = nullptr;  // a good one
  double alignment_delay = 0;          // s, which `align` adds
  double alignment_gain = 0;           // dB, likewise
  MeasuredTuning tuning = {};          // as it is now
};

struct TuningKinds {
  bool delay = true;
  bool gain = true;
  bool polarity = true;
  bool eq = true;
};

struct ProposalTerms {
  TuningKinds kinds = {};  // the others stay as they are, and are allowed for
  double crossover = 0;    // Hz; 0 without bass management
  bool whole_rig = true;   // if not, the timing is kept, for the sake of the mains left out
};

struct SpeakerProposal {
  MeasuredTuning tuning;
  // s, by which a sub has to leave early to be in phase with the mains at the crossover
  double lag = 0;
  bool too_weak = false;  // so far under the others that a trim is no cure
};

// With a tuning in force, at the microphone: in seconds, and in dB.
double tuned_arrival(const MeasuredSpeaker& speaker, const MeasuredTuning& tuning);
double tuned_level(const MeasuredSpeaker& speaker, const MeasuredTuning& tuning);

// One for each speaker. A setting that is as good as a measurement can tell is left as it is.
std::vector<SpeakerProposal> propose_tuning(std::span<const MeasuredSpeaker> speakers,
                                            const ProposalTerms& terms);

}  // namespace rotunda
