#pragma once

#include <array>

#include "protocol/parameter.h"

namespace rotunda {

// The parts of the tree that belong to a running server, and are never stored.

constexpr Parameter show_command(std::string_view key, std::string_view help) {
  return {.key = key,
          .type = Type::command,
          .flow = Flow::action,
          .role = Role::engineer,
          .help = help};
}

inline constexpr std::array show_parameters{
    show_command("save",
                 "Writes the show to its file, or to the file named, under the show's folder."),
    show_command("open", "Cross-fades to the show named, from under the show's folder."),
    show_command("new", "Starts an empty show; with the text rig, on the same speakers."),
    show_command("revert", "Goes back to what the show's file holds."),
    show_command("undo", "Takes back the engineers' latest step."),
    show_command("redo", "Makes the step that was last undone again."),
};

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
    reading("undo", Type::text, "", "What /show/undo would take back; empty when nothing."),
    reading("redo", Type::text, "", "What /show/redo would make again; empty when nothing."),
    reading("recording", Type::boolean, "", "Whether a take or audio is being recorded."),
    reading("problem", Type::text, "", "What is wrong; empty when all is well."),
};

}  // namespace rotunda
