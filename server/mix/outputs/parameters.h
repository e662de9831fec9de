#pragma once

#include "mix/equaliser_parameters.h"
#include "mix/outputs/speaker_parameters.h"

namespace rotunda {

inline constexpr std::array speaker_eq_parameters = equaliser_parameters(Role::engineer);

// Of /source/N/send/M.
inline constexpr std::array send_parameters = level_parameters(Role::engineer);

inline constexpr std::array rig_parameters = std::to_array<Parameter>({
    {.key = "radius",
     .unit = "m",
     .minimum = 0.1,
     .maximum = farthest_metres,
     .initial = 3,
     .scale = Scale::logarithmic,
     .role = Role::engineer,
     .help = "R: new sources start here, and sound fades beyond it. Loading a layout sets it to "
             "the mains' mean distance."},
    {.key = "bass_management",
     .type = Type::boolean,
     .role = Role::engineer,
     .help = "Moves the mains' bass to the subs, while any sub is enabled."},
    {.key = "crossover",
     .unit = "Hz",
     .minimum = 30,
     .maximum = 300,
     .initial = 80,
     .scale = Scale::logarithmic,
     .role = Role::engineer,
     .help = "Where bass management divides them: Linkwitz-Riley, 24 dB an octave."},
    {.key = "noise",
     .type = Type::integer,
     .maximum = most_speakers,
     .flow = Flow::action,
     .role = Role::engineer,
     .help = "Plays pink noise on the speaker with this number; 0 stops it."},
    {.key = "walk",
     .type = Type::command,
     .flow = Flow::action,
     .role = Role::engineer,
     .help = "Plays pink noise on each enabled speaker in turn, until stopped."},
    {.key = "stop",
     .type = Type::command,
     .flow = Flow::action,
     .role = Role::engineer,
     .help = "Stops the noise and the walk."},
    {.key = "noise_level",
     .unit = "dB",
     .minimum = -60,
     .maximum = -12,
     .initial = -30,
     .role = Role::engineer,
     .help = "The noise's RMS level, before the speaker's tuning."},
    {.key = "walk_time",
     .unit = "s",
     .minimum = 0.25,
     .maximum = 30,
     .initial = 2,
     .scale = Scale::logarithmic,
     .role = Role::engineer,
     .advanced = true,
     .help = "How long the walk stays on each speaker."},
    {.key = "sounding",
     .type = Type::integer,
     .maximum = most_speakers,
     .flow = Flow::reading,
     .help = "The speaker that has the noise; 0 for none."},
    {.key = "walking",
     .type = Type::boolean,
     .flow = Flow::reading,
     .help = "Whether the walk is going round."},
});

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
         .help = "Delays and trims nearer mains, and managed subs, to match the farthest."},
        {.key = "match_latency",
         .type = Type::boolean,
         .role = Role::engineer,
         .help = "Delays every source to match the slowest, so that spectral ones stay in time."},
    }));

}  // namespace rotunda
