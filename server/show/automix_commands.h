#pragma once

#include "show/status.h"

namespace rotunda {

// The part of /automix that belongs to a running server; control/automix/ acts on it.
inline constexpr std::array automix_commands{
    show_command("run",
                 "Places the sources by what they have just played. Takes any of a method (pairs, "
                 "swarm, refine or directivity), seed=N, sources=1,2,5 and seconds=N."),
    show_command("cancel", "Ends the run, and changes nothing."),
    show_command("listen", "Starts listening ahead of a run; given off, stops and forgets."),
    show_command("live", "Gives every suitable source live unmasking; given off, takes it away."),
    reading("state", Type::text, "", "One of idle, listening, searching, done, cancelled, failed."),
    reading("progress", Type::number, "", "Of the listening and then the search, from 0 to 1."),
    reading("heard", Type::number, "s", "How much of the sources' sound is held for a run."),
    Parameter{.key = "costs",
              .type = Type::numbers,
              .maximum = 1e9,
              .initial_text = "[]",
              .flow = Flow::reading,
              .help = "The least cost at the start of the search, and after each round."},
    reading("outcome", Type::text, "", "How the last run ended."),
    reading("runs", Type::integer, "", "How many runs have ended."),
    reading("unmasking", Type::integer, "", "How many sources have the `unmask` pattern."),
};

}  // namespace rotunda
