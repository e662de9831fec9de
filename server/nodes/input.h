#pragma once

#include <array>
#include <memory>

#include "nodes/node.h"
#include "protocol/limits.h"

namespace rotunda {

inline constexpr int most_playlist_entries = 500;

// A source's input is a node with an outlet for each channel. All kinds share this table.
inline constexpr std::array input_parameters = std::to_array<Parameter>({
    {.key = "type",
     .type = Type::choice,
     .choices = "jack file sine pink white bells pad pluck bass drums",
     .flow = Flow::structure,
     .role = Role::engineer,
     .help = "Where the sound comes from: JACK ports, a file, a test signal or a demo voice."},
    {.key = "channels",
     .type = Type::integers,
     .minimum = 1,
     .maximum = most_inputs,
     .initial_text = "[1]",
     .shortest = 1,
     .longest = most_source_channels,
     .flow = Flow::structure,
     .role = Role::engineer,
     .when = "type jack",
     .help = "The in_N ports that it takes; at first, the one with the source's number."},
    {.key = "file",
     .type = Type::file,
     .longest = 1024,
     .flow = Flow::structure,
     .role = Role::engineer,
     .when = "type file",
     .help = "A WAV, FLAC, Ogg, MP3 or AIFF file. All its channels play."},
    {.key = "playlist",
     .type = Type::files,
     .longest = most_playlist_entries,
     .flow = Flow::structure,
     .role = Role::engineer,
     .when = "type file",
     .help = "Files that play one after another with no gap. Unless it is empty, it plays in place "
             "of the file."},
    {.key = "playing",
     .type = Type::boolean,
     .initial = 1,
     .when = "type file sine pink white bells pad pluck bass drums",
     .help = "Plays or pauses a file or a generator."},
    {.key = "loop",
     .type = Type::boolean,
     .when = "type file",
     .help = "Starts the file, or the playlist, again at its end."},
    {.key = "seek",
     .unit = "s",
     .maximum = 1e7,
     .flow = Flow::action,
     .when = "type file",
     .help = "Jumps to this time in the file."},
    {.key = "next",
     .type = Type::command,
     .flow = Flow::action,
     .when = "type file",
     .help = "Goes to the start of the playlist's next entry."},
    {.key = "previous",
     .type = Type::command,
     .flow = Flow::action,
     .when = "type file",
     .help = "Goes to the start of the playlist's previous entry."},
    {.key = "jump",
     .type = Type::integer,
     .minimum = 1,
     .maximum = most_playlist_entries,
     .initial = 1,
     .flow = Flow::action,
     .when = "type file",
     .help = "Goes to the start of this entry of the playlist."},
    {.key = "entry",
     .type = Type::integer,
     .maximum = most_playlist_entries,
     .flow = Flow::reading,
     .when = "type file",
     .help = "The playlist's entry that is playing now, from 1."},
    {.key = "position",
     .unit = "s",
     .maximum = 1e7,
     .flow = Flow::reading,
     .when = "type file",
     .help = "The time in the file that is playing now."},
    {.key = "length",
     .unit = "s",
     .maximum = 1e7,
     .flow = Flow::reading,
     .when = "type file",
     .help = "The length of the file that is playing now."},
    {.key = "channel_count",
     .type = Type::integer,
     .maximum = most_source_channels,
     .flow = Flow::reading,
     .when = "type file",
     .help = "How many channels the file has, or the playlist's widest file."},
    {.key = "frequency",
     .unit = "Hz",
     .minimum = 10,
     .maximum = 22000,
     .initial = 1000,
     .scale = Scale::logarithmic,
     .when = "type sine",
     .help = "The sine's frequency."},
});

// Builds the kind of input that `setup.values` names.
std::unique_ptr<Node> make_input(const NodeSetup& setup);

std::unique_ptr<Node> make_file_input(const NodeSetup& setup);
std::unique_ptr<Node> make_generator_input(const NodeSetup& setup);

}  // namespace rotunda
