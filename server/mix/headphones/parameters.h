#pragma once

#include "mix/common_parameters.h"

namespace rotunda {

// Frames by which the headphones lag the speakers' bus, in every mode.
inline constexpr int headphone_latency = 128;

inline constexpr double usual_head_width = 0.175;  // metres

enum class HeadphoneMode { off, rig, hrtf, model };

inline constexpr std::array headphone_parameters = join(
    std::to_array<Parameter>({
        {.key = "mode",
         .type = Type::choice,
         .choices = "off rig hrtf model",
         .role = Role::engineer,
         .help = "rig plays the speakers' feeds from where they stand; hrtf plays each source from "
                 "its own direction; model does so with a simple head that needs no data."},
        {.key = "sofa",
         .type = Type::file,
         .longest = 1024,
         .role = Role::engineer,
         .when = "mode rig hrtf",
         .help = "A SOFA file of head-related impulse responses; empty is the MIT KEMAR set."},
        {.key = "xyz",
         .type = Type::numbers,
         .unit = "m",
         .minimum = -farthest_metres,
         .maximum = farthest_metres,
         .initial_text = "[0, 0, 0]",
         .shortest = 3,
         .longest = 3,
         .help = "Where the listener is: metres to the right, to the front and up."},
        {.key = "ypr",
         .type = Type::numbers,
         .unit = "°",
         .minimum = -180,
         .maximum = 180,
         .initial_text = "[0, 0, 0]",
         .shortest = 3,
         .longest = 3,
         .wraps = true,
         .help = "The head's yaw, pitch and roll: positive turns left, looks up and tilts right."},
        {.key = "head_width",
         .unit = "m",
         .minimum = 0.1,
         .maximum = 0.25,
         .initial = usual_head_width,
         .role = Role::engineer,
         .advanced = true,
         .help = "From ear to ear. It scales the delay between the ears, a SOFA file's too."},
        {.key = "cutoff",
         .unit = "Hz",
         .minimum = 500,
         .maximum = 20000,
         .initial = 1500,
         .scale = Scale::logarithmic,
         .role = Role::engineer,
         .advanced = true,
         .when = "mode model",
         .help = "Of the far ear's low-pass filter, for a source at the side."},
    }),
    level_parameters(Role::engineer),
    std::to_array<Parameter>({
        {.key = "latency",
         .unit = "ms",
         .maximum = 1000,
         .flow = Flow::reading,
         .advanced = true,
         .help = "How far the headphones lag the speakers."},
    }));

}  // namespace rotunda
