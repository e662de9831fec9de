#include "formats/score.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "formats/descriptor.h"
#include "formats/text_file.h"
#include "protocol/json.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

bool is_blank_or_comment(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  return line.empty() || line.starts_with('#') || line.starts_with("//") ||
         (line.starts_with("/*") && line.find('{') == std::string_view::npos &&
          line.find("*/") != std::string_view::npos);
}

void check_score_entry(const Value& entry, int line) {
  static constexpr std::array<std::string_view, 3> keys = {"time", "address", "value"};
  const auto fault = [line](const std::string& cause) {
    return Refusal(fmt::format("line {}", line), cause);
  };
  if (!entry.is_object()) {
    throw fault("expected an object with time, address and value, not " + describe_type(entry));
  }
  for (const auto& [key, value] : entry.members()) {
    if (std::ranges::find(keys, key) != keys.end()) continue;
    throw fault(fmt::format("unknown key {}; the nearest is {}", quote(key),
                            quote(nearest_word(key, keys))));
  }
  for (const char* key : {"time", "address"}) {
    if (entry.find(key) == nullptr) throw fault(fmt::format("\"{}\" is missing", key));
  }
  const Value& time = entry["time"];
  if (!time.is_number()) {
    throw fault("\"time\" must be a number of seconds, not " + describe_type(time));
  }
  if (time.number() < 0 || time.number() > most_score_seconds) {
    throw fault(fmt::format("\"time\" must be from 0 to {:.0f} seconds, not {}", most_score_seconds,
                            time.number()));
  }
  if (!entry["address"].text().starts_with('/')) {
    throw fault("\"address\" must be a text that begins with /");
  }
}

}  // namespace

Score parse_score(std::string_view text) {
  std::map<double, ScoreEdit> edits;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (is_blank_or_comment(line)) continue;

    if (line[line.find_first_not_of(" \t")] == '[') {
      throw Refusal(fmt::format("line {}", number),
                    "a score is one object on each line, with no list around them");
    }
    const Value entry = parse_json(line, JsonDialect::typed, number);
    check_score_entry(entry, number);
    ScoreEdit& edit = edits[entry["time"].number()];
    edit.time = entry["time"].number();
    edit.changes.push_back({entry["address"].text(), entry["value"]});
    edit.lines.push_back(number);
  }
  Score score;
  score.reserve(edits.size());
  for (auto& [time, edit] : edits) score.push_back(std::move(edit));
  return score;
}

Score load_score(const std::filesystem::path& file) {
  const std::string text = read_text_file(file, most_score_bytes);
  try {
    return parse_score(text);
  } catch (const Refusal& refusal) {
    throw refusal.within(file_place(file));
  }
}

}  // namespace rotunda
