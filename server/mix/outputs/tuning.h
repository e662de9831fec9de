#pragma once

#include <bitset>
#include <memory>
#include <vector>

#include "dsp/delay_line.h"
#include "mix/outputs/filter_chain.h"
#include "mix/outputs/parameters.h"
#include "mix/outputs/speaker_mix.h"

namespace rotunda {

using ChannelSet = std::bitset<most_speakers>;

// The part of the output stage that depends on the whole rig, worked out on the control thread.
// What it points to is made when first needed, and kept.
struct OutputTuning {
  struct Delay {
    double frames = 0;
    std::shared_ptr<DelayLine> line;
  };
  struct Mix {
    std::vector<float> weights;  // by the main's channel
    std::shared_ptr<SpeakerMix> mix;
  };
  struct Channel {
    enum class Use { none, direct, speaker };

    Use use = Use::none;  // a disabled speaker is none
    float trim = 1;       // alignment's
    Delay alignment;
    Delay own;
    Mix feed;
    Mix bass;  // before the crossover's low-pass
    // The same for the unaligned bus, with the delays of an UnalignedTiming.
    Mix unaligned_bass;
    Delay unaligned_bass_delay;
    Delay unaligned_delay;
    FilterChain::Bands bands;
  };

  int count = 0;                  // the highest channel in use
  std::vector<Channel> channels;  // never fewer than before, so that a deleted one can fade
  double crossover = 0;           // Hz
  float noise_level = 0;          // RMS
  int walk_steps = 1;
};

// `direct` marks the channels that nodes feed by number: they sound even with no speaker there.
OutputTuning tune_outputs(const Value& show, const ChannelSet& direct, const OutputTuning& before,
                          double rate);

}  // namespace rotunda
