#include "show/cues/parameters.h"

#include "protocol/limits.h"
#include "show/status.h"

namespace rotunda {
namespace {

constexpr double longest_cue_seconds = 3600;

std::vector<Parameter> engineers_only(std::vector<Parameter> parameters) {
  for (Parameter& parameter : parameters) parameter.role = Role::engineer;
  return parameters;
}

Parameter cue_command(std::string_view key, std::string_view help) {
  return {.key = key, .type = Type::command, .flow = Flow::action, .help = help};
}

Parameter cue_seconds(std::string_view key, std::string_view help) {
  return {.key = key,
          .unit = "s",
          .maximum = longest_cue_seconds,
          .scale = Scale::logarithmic,
          .help = help};
}

Parameter scope_switch(std::string_view key, bool initial, std::string_view help) {
  return {.key = key, .type = Type::boolean, .initial = initial ? 1.0 : 0.0, .help = help};
}

Group scope_group() {
  return {.key = "scope",
          .help = "What a recall touches. It can be changed without storing again.",
          .parameters = engineers_only({
              {.key = "sources",
               .type = Type::integers,
               .minimum = 1,
               .maximum = most_sources,
               .longest = most_sources,
               .help = "The sources that are recalled; with none listed, all of them."},
              scope_switch("position", true, "Each source's position and spread."),
              scope_switch("level", true,
                           "Each source's gain, mute, and sends to the room and to outputs."),
              scope_switch("panning", true, "Each source's panner, glide and distance effects."),
              scope_switch("motion", true, "Each source's motion."),
              scope_switch("processing", true, "Each source's graph, with its nodes' values."),
              scope_switch("input", true, "What each source plays, and whether it is playing."),
              scope_switch("groups", true, "The groups' values, and which sources are in them."),
              scope_switch("modulators", true, "The modulators."),
              scope_switch("room", true, "The room."),
              scope_switch("master", true, "The master's gain, but never its mute."),
              scope_switch("listener", false, "The headphone listener's place and direction."),
              scope_switch("speakers", false, "Each speaker's gain, mute and delay."),
          })};
}

}  // namespace

Group snapshot_group() {
  return {.key = "snapshot",
          .help = "Stored values, to be recalled at once or with a fade.",
          .kind = Group::Kind::numbered,
          .most = most_snapshots,
          .parameters = engineers_only({
              {.key = "name", .type = Type::text, .help = "A label."},
              cue_seconds("fade", "How long a recall takes."),
              {.key = "path",
               .type = Type::choice,
               .choices = "arc line",
               .help = "Sources travel round the listener, the short way, or straight across."},
              {.key = "values",
               .type = Type::tree,
               .initial_text = "{}",
               .help = "What it holds, in the shape of the show."},
              {.key = "complete",
               .type = Type::boolean,
               .advanced = true,
               .help = "What `values` leaves out of an object is recalled to its default, and "
                       "not left alone. `store` sets this."},
              cue_command("store", "Stores the show as it is, making the snapshot if need be."),
              cue_command("recall", "Fades to the stored values."),
          }),
          .groups = {scope_group()}};
}

Group cue_group() {
  Parameter fade = cue_seconds("fade", "How long it takes; below 0, as long as its snapshot says.");
  fade.minimum = fade.initial = -1;
  fade.scale = Scale::linear;
  return {
      .key = "cue",
      .help = "One step of the running order.",
      .kind = Group::Kind::numbered,
      .most = most_cues,
      .parameters = engineers_only({
          {.key = "name", .type = Type::text, .help = "A label."},
          {.key = "note", .type = Type::text, .longest = 1024, .help = "When to go, or why."},
          {.key = "order",
           .maximum = 1e6,
           .advanced = true,
           .help = "Its place in the list: 2.5 is between 2 and 3. At 0, its number is its place."},
          {.key = "snapshot",
           .type = Type::integer,
           .maximum = most_snapshots,
           .help = "The snapshot that it recalls; 0 for none."},
          fade,
          {.key = "changes",
           .type = Type::tree,
           .initial_text = "[]",
           .help = "More to set or fire: a list of objects with `address`, `value` and `fade`."},
          cue_seconds("wait", "How long after its GO it begins."),
          {.key = "follow",
           .type = Type::boolean,
           .help = "The next cue goes by itself, once this one's fade has ended."},
          [] {
            Parameter after = cue_seconds("follow_after", "A pause before the next cue follows.");
            after.when = "follow true";
            return after;
          }(),
          cue_command("go", "Fires this cue, wherever the list stands."),
          cue_command("standby", "Makes this the next cue."),
      }),
      .own = engineers_only({
          cue_command("go", "Fires the next cue."),
          cue_command("back", "Returns to the cue before the current one, without its commands."),
          cue_command("stop", "Halts every fade where it is, and cancels waits and follows."),
          reading("current", Type::integer, "", "The cue that was last fired; 0 for none."),
          reading("next", Type::integer, "", "The cue that GO fires; 0 at the end of the list."),
          reading("phase", Type::text, "", "`idle`, `waiting`, `fading` or `following`."),
          reading("progress", Type::number, "", "How much of that phase has passed, from 0 to 1."),
          reading("remaining", Type::number, "s", "How much of that phase is left."),
          reading("problem", Type::text, "", "What the last cue or recall had to leave out."),
      })};
}

}  // namespace rotunda
