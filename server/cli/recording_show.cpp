#include "cli/recording_show.h"

#include <fmt/core.h>

#include <algorithm>

#include "cli/offline.h"
#include "formats/descriptor.h"
#include "protocol/json.h"
#include "protocol/text.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

Value list_of_numbers(const std::vector<double>& numbers) {
  return Value::list({numbers.begin(), numbers.end()});
}

// "x,y x,y,z ..." as a flat list of x, y and z.
Value parse_path_points(const std::string& path) {
  Value::Items numbers;
  for (const std::string_view point : split(path, ' ')) {
    const auto parts = split(point, ',');
    bool valid = parts.size() == 2 || parts.size() == 3;
    for (const std::string_view part : parts) {
      const std::string word(part);
      char* end = nullptr;
      numbers.emplace_back(std::strtod(word.c_str(), &end));
      valid = valid && *end == '\0';
    }
    if (!valid) throw WrongCall("--path: " + quote(point) + " is not a point such as -1,0.5");
    if (parts.size() == 2) numbers.emplace_back(0);
  }
  if (numbers.size() < 6) throw WrongCall(R"(--path needs two points or more, such as "-1,0 1,0")");
  return Value::list(std::move(numbers));
}

std::string choose_motion_shape(const RecordingOptions& options) {
  std::string shape = options.motion.value_or("");
  const auto imply = [&shape](const std::string& implied) {
    if (!shape.empty() && shape != implied) {
      throw WrongCall(fmt::format("--{} does not go with the motion {}", implied, quote(shape)));
    }
    shape = implied;
  };
  if (options.path) imply("path");
  if (!options.equations.empty()) imply("equations");
  if (!shape.empty() && shape != "none") return shape;
  if (options.period || options.size) throw WrongCall("--period and --size go with --motion");
  return "none";
}

void add_recording_motion(const RecordingOptions& options, Value& source) {
  const std::string shape = choose_motion_shape(options);
  Value motion = Value::object({{"shape", shape}});
  if (options.period) motion.edit("period") = *options.period;
  if (options.path) motion.edit("points") = parse_path_points(*options.path);
  for (std::size_t axis = 0; axis < options.equations.size(); ++axis) {
    motion.edit(fmt::format("d{}", "xyz"[axis])) = options.equations[axis];
  }
  if (options.size && shape != "orbit") motion.edit("size") = *options.size;
  if (options.size && shape == "orbit") {
    if (!options.aed.empty() || !options.xyz.empty()) {
      throw WrongCall("an orbit's radius comes from --size or from its position, not both");
    }
    source.edit("distance") = *options.size;
  }
  source.edit("motion") = motion;
}

}  // namespace

Value make_recording_show(const std::filesystem::path& recording, int channels,
                          const RecordingOptions& options) {
  namespace fs = std::filesystem;
  if (channels > 2) {
    throw Refusal(file_place(recording),
                  fmt::format("has {} channels; more than two need a show file", channels));
  }
  Value source = Value::object(
      {{"input", Value::object({{"type", "file"}, {"file", recording.filename().string()}})},
       {"template", channels == 2 ? "stereo" : "point"}});
  if (!options.aed.empty()) source.edit("aed") = list_of_numbers(options.aed);
  if (!options.xyz.empty()) source.edit("xyz") = list_of_numbers(options.xyz);
  if (options.reverb) source.edit("reverb") = *options.reverb;
  add_recording_motion(options, source);

  // On headphones, reverberation comes from where the speakers stand, so they are all round.
  const std::string layout = options.layout.value_or("dome13");
  Value show = Value::object(
      {{"layout", fs::is_regular_file(layout) ? fs::absolute(layout).string() : layout},
       {"source", Value::object({{"1", source}})}});
  if (options.decay) show.edit("room").edit("decay") = *options.decay;
  return parse_show(to_json(show), folder_of(recording));
}

}  // namespace rotunda
