#include "cli/multitrack.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cli/offline.h"
#include "cli/rehearsal.h"
#include "formats/audio_decoder.h"
#include "formats/descriptor.h"
#include "protocol/json.h"
#include "protocol/limits.h"
#include "protocol/text.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

bool is_named_like_audio(const std::filesystem::path& file) {
  constexpr std::array endings{".wav",  ".wave", ".bwf", ".w64",  ".rf64", ".flac", ".ogg", ".oga",
                               ".opus", ".mp3",  ".aif", ".aiff", ".aifc", ".caf",  ".m4a"};
  std::string ending = file.extension().string();
  for (char& letter : ending)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  // Hidden files include the ._ ones that macOS leaves beside each stem.
  return !file.filename().string().starts_with('.') && std::ranges::count(endings, ending) > 0;
}

std::vector<std::filesystem::path> stems_in(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> stems;
  std::error_code fault;
  for (const auto& entry : std::filesystem::directory_iterator(folder, fault)) {
    std::error_code missing;
    if (is_named_like_audio(entry.path()) && !entry.is_directory(missing))
      stems.push_back(entry.path());
  }
  if (fault) throw Refusal(file_place(folder), fault.message());
  if (stems.empty())
    throw Refusal(file_place(folder), "holds no WAV, FLAC, Ogg, MP3 or AIFF files");
  if (std::ssize(stems) > most_sources) {
    throw Refusal(file_place(folder),
                  fmt::format("holds {} stems, and a show has at most {} sources", stems.size(),
                              most_sources));
  }
  std::ranges::sort(stems);
  return stems;
}

Value show_of_stems(const std::filesystem::path& folder, const std::string& layout) {
  Value show = Value::object({{"layout", layout}});
  int number = 0;
  for (const std::filesystem::path& stem : stems_in(folder)) {
    measure_audio(stem);
    const std::string file = stem.filename().string();
    if (parse_json(to_json(file)).text() != file) {
      throw Refusal(file_place(stem), "its name is not UTF-8, so a show cannot hold it");
    }
    show.edit("source").edit(std::to_string(++number)) =
        Value::object({{"name", printable(stem.stem().string(), 60)},
                       {"azimuth", 0},
                       {"input", Value::object({{"type", "file"}, {"file", file}})}});
  }
  return parse_show(to_json(show), std::filesystem::absolute(folder));
}

Multitrack read_show_or_stems(const MultitrackOptions& options) {
  namespace fs = std::filesystem;
  if (fs::is_directory(options.show)) {
    std::string layout = options.layout.value_or("stereo");
    if (fs::is_regular_file(layout)) layout = fs::absolute(layout).string();
    return {show_of_stems(options.show, layout), options.show, fs::absolute(options.show), layout};
  }
  if (options.layout) throw WrongCall("--layout goes with a folder of stems; a show has its own");
  Multitrack multitrack{load_show(options.show), options.show, folder_of(options.show)};
  if (fs::is_regular_file(options.show)) {  // a pipe can be read only once
    multitrack.layout = layout_named_by_show(options.show);
  }
  return multitrack;
}

}  // namespace

Multitrack open_multitrack(const MultitrackOptions& options) {
  Multitrack multitrack = read_show_or_stems(options);
  const std::string place = file_place(options.show);
  if (multitrack.show["source"].members().empty()) throw Refusal(place, "has no sources");
  const Score no_score;
  Rehearsal rehearsal;
  try {
    rehearsal = rehearse({no_score, "", multitrack.show, multitrack.folder, multitrack.rate},
                         multitrack.folder, multitrack.rate);
  } catch (const Refusal& refusal) {
    throw refusal.within(place);
  }
  multitrack.frames =
      options.seconds ? std::llround(*options.seconds * multitrack.rate) : rehearsal.frames;
  if (multitrack.frames == 0) throw WrongCall("no file gives this show a length: add --seconds");
  if (!rehearsal.jack_sources.empty()) {
    fmt::print(stderr, "rotunda: warning: JACK inputs are silent here (source {})\n",
               fmt::join(rehearsal.jack_sources, ", "));
  }
  return multitrack;
}

}  // namespace rotunda
