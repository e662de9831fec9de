#pragma once

#include <bitset>
#include <memory>
#include <vector>

#include "dsp/delay_line.h"
#include "mix/outputs/parameters.h"
#include "mix/rig.h"

namespace rotunda {

using ChannelSet = std::bitset<most_speakers>;

// The part of the output stage that depends on the whole rig, worked out on the control thread.
struct OutputTuning {
  struct Delay {
    int frames = 0;
    std::shared_ptr<DelayLine> line;  // made when first needed, and kept
  };
  struct Channel {
    enum class Use { none, direct, speaker };

    Use use = Use::none;
    float trim = 1;  // alignment's
    Delay alignment;
    Delay own;
  };

  int count = 0;                  // the highest channel in use
  std::vector<Channel> channels;  // never fewer than before, so that a deleted one can fade
};

// `direct` marks the channels that nodes feed by number: they sound even with no speaker there.
OutputTuning tune_outputs(const Value& speakers, bool align, const ChannelSet& direct,
                          const OutputTuning& before, double rate);

}  // namespace rotunda
