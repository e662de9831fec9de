#pragma once

#include <bitset>
#include <memory>
#include <vector>

#include "dsp/delay_line.h"
#include "mix/rig.h"

namespace rotunda {

inline constexpr std::array master_parameters = join(
    level_parameters(Role::engineer),
    std::to_array<Parameter>({
        {.key = "ceiling",
         .unit = "dB",
         .minimum = -60,
         .maximum = 0,
         .initial = -1,
         .role = Role::engineer,
         .help = "No sample on any output passes this level."},
        {.key = "align",
         .type = Type::boolean,
         .initial = 1,
         .role = Role::engineer,
         .help = "Delays and trims nearer mains to match the farthest."},
        {.key = "match_latency",
         .type = Type::boolean,
         .role = Role::engineer,
         .help = "Delays every source to match the slowest, so that spectral ones stay in time."},
    }));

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
