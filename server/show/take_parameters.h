#pragma once

#include "show/status.h"

namespace rotunda {

// The commands and readings of takes and recordings; control/takes/ acts on them.

inline constexpr std::array take_parameters{
    show_command("record", "Starts a take, with the name given or else the date and time."),
    show_command("play", "Replays the take named, or the latest, on the live inputs."),
    show_command("audition", "The same, with its recorded inputs in place of the live ones."),
    show_command("stop", "Ends the take and the replay; given record or play, only that one."),
    reading("recording", Type::boolean, "", "Whether a take is being recorded."),
    reading("name", Type::text, "", "The take being recorded, or the last."),
    reading("seconds", Type::number, "s", "Its length."),
    reading("lost", Type::number, "s", "How much of its inputs the disk has missed."),
    reading("problem", Type::text, "", "What has gone wrong with it; empty when all is well."),
    reading("playing", Type::text, "", "The take being replayed; empty when there is none."),
    reading("position", Type::number, "s", "How far the replay has got."),
    reading("length", Type::number, "s", "The length of the take being replayed."),
};

inline constexpr std::array record_parameters{
    show_command("start",
                 "Records the inputs and the outputs; or those named, between spaces, of "
                 "inputs, outputs and headphones."),
    show_command("stop", "Ends the recording."),
    reading("recording", Type::boolean, "", "Whether audio is being recorded."),
    reading("name", Type::text, "", "The folder of this recording, or of the last."),
    reading("seconds", Type::number, "s", "Its length."),
    reading("lost", Type::number, "s", "How much of it the disk has missed."),
    reading("problem", Type::text, "", "What has gone wrong with it; empty when all is well."),
    reading("free", Type::number, "GB", "The room on the disk."),
    reading("left", Type::number, "s",
            "How long that lasts for what is being recorded, takes included; 0 when nothing is."),
};

}  // namespace rotunda
