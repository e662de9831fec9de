#include <fmt/core.h>

#include "cli/commands.h"
#include "cli/offline.h"
#include "formats/descriptor.h"
#include "mix/rig.h"
#include "show/show_file.h"
#include "space/placement_warnings.h"

namespace rotunda {

void check(const std::filesystem::path& show_file) {
  const Value show = load_show(show_file);
  const auto engine = make_offline_engine(show, show_file, EngineOptions().rate);
  const auto counted = [](std::size_t count, const char* thing) {
    return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
  };
  fmt::print("{} is valid: {}, {}, {}\n", file_place(show_file),
             counted(show["source"].members().size(), "source"),
             counted(show["speaker"].members().size(), "speaker"),
             counted(engine->input_count(), "JACK input"));
  for (const PlacementWarning& warning : placement_warnings(main_speakers_of(show["speaker"])))
    fmt::print(stderr, "warning: {}\n", warning.text);
}

}  // namespace rotunda
