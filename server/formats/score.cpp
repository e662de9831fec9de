#include "formats/score.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "formats/descriptor.h"
#include "formats/quantity.h"
#include "formats/text_file.h"
#include "formats/typed_json.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// A line without its comments, which become spaces, and without a comma after its entry.
// `comment_line` is the line on which an open /* comment began, or 0.
std::string bare_score_line(std::string_view line, int number, int& comment_line) {
  std::string bare(line);
  bool in_text = false;
  for (std::size_t at = 0; at < bare.size(); ++at) {
    const std::string_view rest = line.substr(at);
    if (in_text) {
      in_text = rest[0] != '"';
      at += rest[0] == '\\' ? 1 : 0;
    } else if (rest.starts_with(comment_line ? "*/" : "/*")) {
      comment_line = comment_line ? 0 : number;
      bare.replace(at++, 2, "  ");
    } else if (comment_line) {
      bare[at] = ' ';
    } else if (rest[0] == '#' || rest.starts_with("//")) {
      bare.resize(at);
    } else {
      in_text = rest[0] == '"';
    }
  }
  bare.resize(bare.find_last_not_of(" \t\r") + 1);
  if (bare.ends_with("},")) bare.pop_back();
  return bare;
}

// With its keys in lower case, and its time as a number of seconds.
Value respelled_score_entry(const Value& given, int line) try {
  Value entry = given;
  for (const char* key : {"time", "address", "value"}) {
    member_in_any_case(given, key);  // refuses one that is given twice
    for (std::size_t index = 0; index < given.members().size(); ++index) {
      const std::string& written = given.members()[index].first;
      if (written != key && lower_case(written) == key) entry.edit_members()[index].first = key;
    }
  }
  const auto seconds = read_quantity(entry["time"].text(), {"s", most_score_seconds});
  if (seconds) entry.edit("time") = *seconds;
  return entry;
} catch (const Refusal& refusal) {
  throw refusal.within(fmt::format("line {}", line));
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
  int comment_line = 0;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view written = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(written.size() + 1, text.size()));
    const std::string line = bare_score_line(written, number, comment_line);
    if (without_padding(line).empty()) continue;

    if (line[line.find_first_not_of(" \t")] == '[') {
      throw Refusal(fmt::format("line {}", number),
                    "a score is one object on each line, with no list around them");
    }
    const Value entry = respelled_score_entry(parse_typed_json(line, number), number);
    check_score_entry(entry, number);
    ScoreEdit& edit = edits[entry["time"].number()];
    edit.time = entry["time"].number();
    edit.changes.push_back({entry["address"].text(), entry["value"]});
    edit.lines.push_back(number);
  }
  if (comment_line) {
    throw Refusal(fmt::format("line {}", comment_line), "the comment that begins here has no */");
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
