#pragma once

#include "show/status.h"

namespace rotunda {

constexpr Parameter measured_list(std::string_view key, Type type, std::string_view unit,
                                  std::string_view help) {
  return {.key = key,
          .type = type,
          .unit = unit,
          .minimum = -1e9,
          .maximum = 1e9,
          .initial_text = "[]",
          .longest = 256,
          .flow = Flow::reading,
          .help = help};
}

// /measure belongs to a running server, and is never stored; control/measure/ acts on it.
inline constexpr std::array measure_parameters{
    show_command("run",
                 "Sweeps the speakers. Takes input=N for the microphone, and any of level=DB, "
                 "speakers=1,2,5, seconds=S, wait=S and keep."),
    show_command("cancel", "Fades the sweep out, and changes nothing."),
    show_command("apply",
                 "Makes the proposed changes, as one step of undo. Takes any of delay, gain, "
                 "polarity, eq and speakers=1,2,5; without them, all."),
    reading("state", Type::text, "", "One of idle, measuring, done, cancelled, failed."),
    reading("progress", Type::number, "", "Of the run, from 0 to 1."),
    reading("sweeping", Type::integer, "", "The speaker that is being measured; 0 for none."),
    reading("outcome", Type::text, "", "How the last run ended."),
    reading("runs", Type::integer, "", "How many runs have ended."),
    reading("changes", Type::integer, "",
            "How many delays, gains, polarities and EQs are proposed."),
    measured_list("speakers", Type::integers, "",
                  "Those measured, in the order of the lists below."),
    measured_list("findings", Type::texts, "",
                  "Each is good, reversed, silent, clipped, noisy or changed."),
    measured_list("delays", Type::numbers, "ms",
                  "From each output to the microphone's input, untuned; 0 if it is not known."),
    measured_list("levels", Type::numbers, "dB",
                  "From each output to the microphone's input, untuned; -96 if it is not known."),
    measured_list("report", Type::texts, "", "A line for each: what was found, and is proposed."),
};

}  // namespace rotunda
