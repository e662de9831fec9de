#pragma once

#include <array>

#include "protocol/parameter.h"

namespace rotunda {

// The parts of the tree that belong to a running server, and are never stored.

inline constexpr std::array show_parameters = std::to_array<Parameter>({
    {.key = "save",
     .type = Type::command,
     .flow = Flow::action,
     .role = Role::engineer,
     .help = "Writes the show to its file, or to the file named, under the show's folder."},
});

constexpr Parameter reading(std::string_view key, Type type, std::string_view unit,
                            std::string_view help) {
  return {
      .key = key, .type = type, .unit = unit, .maximum = 1e9, .flow = Flow::reading, .help = help};
}

inline constexpr std::array status_parameters{
    reading("jack", Type::boolean, "", "Whether a JACK server is connected."),
    reading("rate", Type::integer, "Hz", "The sample rate."),
    reading("period", Type::integer, "frames", "JACK's period."),
    reading("load", Type::number, "", "The share of each period spent on audio, from 0 to 1."),
    reading("xruns", Type::integer, "", "Dropouts since the server started."),
    reading("simd", Type::text, "", "The instruction set that the kernels use."),
    reading("show", Type::text, "", "The name of the show's file."),
    reading("unsaved", Type::boolean, "", "Whether the show differs from its file."),
    reading("problem", Type::text, "", "What is wrong; empty when all is well."),
};

}  // namespace rotunda
