#include "formats/take_folder.h"

#include <fmt/core.h>

#include <cmath>

#include "dsp/grid.h"
#include "formats/audio_decoder.h"
#include "formats/descriptor.h"
#include "formats/text_file.h"
#include "formats/wav_writer.h"
#include "protocol/json.h"
#include "protocol/limits.h"

namespace rotunda {
namespace {

constexpr int take_format_version = 1;

Value read_take_object(const std::filesystem::path& file) {
  const std::string text = read_text_file(file, most_score_bytes);
  try {
    Value object = parse_json(text, JsonDialect::typed);
    if (!object.is_object()) throw Refusal("", "expected an object, not " + describe_type(object));
    return object;
  } catch (const Refusal& refusal) {
    throw refusal.within(file_place(file));
  }
}

}  // namespace

std::string take_facts_text(const TakeFacts& facts) {
  Value object = Value::object({{"take", take_format_version},
                                {"started", facts.started},
                                {"rate", facts.rate},
                                {"clock", facts.clock}});
  if (facts.frames) object.edit("frames") = *facts.frames;
  return to_indented_json(object);
}

std::string saved_state_text(const SavedState& state) {
  Value::Members members;
  for (const auto& [address, numbers] : state)
    members.emplace_back(address, Value::list({numbers.begin(), numbers.end()}));
  return to_indented_json(Value::object(std::move(members)));
}

std::string track_file_name(std::string_view bus, int first_port) {
  return first_port == 0 ? fmt::format("{}.wav", bus)
                         : fmt::format("{}-{}.wav", bus, first_port + 1);
}

bool is_take_folder(const std::filesystem::path& folder) {
  std::error_code missing;
  return std::filesystem::is_regular_file(folder / take_facts_file, missing);
}

TakeFacts load_take_facts(const std::filesystem::path& folder) {
  const std::filesystem::path file = folder / take_facts_file;
  const Value object = read_take_object(file);
  const auto whole = [&](const char* key, double least, double most) {
    const double number = object[key].number();
    if (object[key].is_number() && number >= least && number <= most &&
        number == std::floor(number))
      return static_cast<std::int64_t>(number);
    throw Refusal(
        file_place(file),
        fmt::format("\"{}\" must be a whole number from {:.0f} to {:.0f}", key, least, most));
  };
  if (whole("take", 1, 1e9) > take_format_version)
    throw Refusal(file_place(file), "the take is from a newer Rotunda");
  TakeFacts facts{.rate = static_cast<int>(whole("rate", 8000, 768000)),
                  .clock = whole("clock", 0, 1e15) / step_frames * step_frames,
                  .started = object["started"].text()};
  if (object.find("frames")) facts.frames = whole("frames", 0, 1e13);
  return facts;
}

SavedState load_take_state(const std::filesystem::path& folder) {
  const Value object = read_take_object(folder / take_state_file);
  SavedState state;
  for (const auto& [address, list] : object.members()) {
    std::vector<double>& numbers = state[address];
    for (const Value& item : list.items()) numbers.push_back(item.number());
  }
  return state;
}

Score load_take_score(const std::filesystem::path& folder) {
  const std::filesystem::path file = folder / take_score_file;
  std::string text = read_text_file(file, most_take_score_bytes);
  const std::size_t last_line = text.rfind('\n') + 1;
  try {
    parse_score(std::string_view(text).substr(last_line));
  } catch (const Refusal&) {
    text.resize(last_line);
  }
  try {
    return parse_score(text);
  } catch (const Refusal& refusal) {
    throw refusal.within(file_place(file));
  }
}

std::vector<TakeInput> find_take_inputs(const std::filesystem::path& folder) {
  std::vector<TakeInput> inputs;
  for (int port = 0; port < most_inputs; ++port) {
    const std::filesystem::path file = folder / track_file_name("inputs", port);
    std::error_code missing;
    if (std::filesystem::file_size(file, missing) <= wav_header_bytes || missing) continue;
    inputs.push_back({file, port, measure_audio(file).length});
  }
  return inputs;
}

std::int64_t take_length(const TakeFacts& facts, const std::vector<TakeInput>& inputs,
                         const Score& score) {
  if (facts.frames) return *facts.frames;
  std::int64_t frames = score.empty() ? 0 : std::llround(score.back().time * facts.rate);
  for (const TakeInput& input : inputs) frames = std::max(frames, input.frames);
  return frames;
}

}  // namespace rotunda
