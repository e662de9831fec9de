#pragma once

#include "nodes/spectral.h"

namespace rotunda {

inline constexpr int coherence_columns = 32;

inline constexpr std::array ambience_parameters = join(
    std::to_array<Parameter>({
        {.key = "bypass",
         .type = Type::boolean,
         .help = "Everything is direct, with the same latency."},
        {.key = "threshold",
         .initial = 0.6,
         .help = "Sound that is less coherent than this is ambience."},
        {.key = "slope",
         .minimum = 0.1,
         .maximum = 20,
         .initial = 2,
         .scale = Scale::logarithmic,
         .help = "How sharply direct and ambience part at the threshold."},
        {.key = "ceiling",
         .initial = 1,
         .help = "The gain into the ambience of wholly diffuse sound."},
        {.key = "floor",
         .initial = 0.02,
         .advanced = true,
         .help = "The same for wholly coherent sound."},
        {.key = "time",
         .unit = "ms",
         .minimum = 10,
         .maximum = 5000,
         .initial = 147,
         .scale = Scale::logarithmic,
         .help = "How long coherence is measured over."},
        {.key = "measure",
         .type = Type::choice,
         .choices = "dominance coherence",
         .advanced = true,
         .help = "dominance keeps a hard-panned sound in front; coherence is as first published."},
        {.key = "direct",
         .type = Type::choice,
         .choices = "power subtract input",
         .advanced = true,
         .help =
             "What stays in front: what keeps the loudness, what sums back to the input, or all."},
        {.key = "histogram",
         .type = Type::numbers,
         .longest = coherence_columns,
         .flow = Flow::reading,
         .help = "The share of the power at each coherence, from 0 to 1 in equal steps."},
        {.key = "share",
         .flow = Flow::reading,
         .help = "The share of the power that goes to the ambience."},
    }),
    framing_parameters);

}  // namespace rotunda
