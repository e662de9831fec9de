#include "control/state.h"

#include <fmt/core.h>

#include <cstdint>

#include "formats/text_file.h"
#include "protocol/json.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

// A path need not be UTF-8, and JSON's text must be, so such a one is kept as a list of bytes.
Value path_to_value(const std::filesystem::path& path) {
  if (valid_utf8(path.native()) == path.native()) return path.native();
  Value::Items bytes;
  for (const unsigned char byte : path.native()) bytes.emplace_back(byte);
  return Value::list(std::move(bytes));
}

std::filesystem::path path_from_value(const Value& value) {
  std::string path = value.text();
  for (const Value& byte : value.items()) path += static_cast<char>(byte.integer());
  return path;
}

// Leaves out each file that has gone, and adds what is wrong with it to `missing`.
Value parse_what_is_left(Value show, const std::filesystem::path& folder, std::string& missing) {
  for (;;) {
    try {
      return parse_show(to_json(show), folder);
    } catch (const Refusal& refusal) {
      const auto keys = split(refusal.place(), '/');
      if (!refusal.cause().starts_with("there is no file") || keys.empty()) throw;
      Value* holder = &show;
      for (const std::string_view key : std::span(keys).first(keys.size() - 1))
        holder = &holder->edit(key);
      if (!holder->find(keys.back())) throw;
      holder->erase(keys.back());
      missing += fmt::format("{}{}", missing.empty() ? "" : "; ", refusal.what());
    }
  }
}

State parse_state(std::string_view text, std::string& missing) {
  const Value stored = parse_json(text);
  const int version = stored["rotunda_state"].integer();
  if (version > state_format_version) {
    throw Refusal("", fmt::format("a newer Rotunda wrote it, in state format {}", version));
  }
  const ShowHome home{path_from_value(stored["folder"]), path_from_value(stored["file"]),
                      stored["fingerprint"].text()};
  if (version < 1 || !home.folder.is_absolute() || !stored["show"].is_object()) {
    throw Refusal("", "not a Rotunda state file");
  }
  Value show = parse_what_is_left(stored["show"], home.folder, missing);
  const Value& cue = stored["cue"];  // an older state has none, and stands at the top of the list
  return {std::move(show),
          home,
          stored["unsaved"].boolean(),
          {cue["current"].integer(), cue["order"].number(), cue["standby"].integer()}};
}

std::string show_text_in_state(Value show, PrintedSnapshots& printed) {
  if (!printed.snapshots.shares(show["snapshot"]))
    printed = {show["snapshot"], to_json(show["snapshot"])};
  show.erase("snapshot");
  std::string text = show_to_text(show);
  text.erase(text.rfind("\n}"));
  return text + ",\n  \"snapshot\": " + printed.text + "\n}\n";
}

}  // namespace

std::string state_to_text(const State& state) {
  PrintedSnapshots printed;
  return state_to_text(state, printed);
}

std::string state_to_text(const State& state, PrintedSnapshots& printed) {
  const Value cue = Value::object(
      {{"current", state.cue.current}, {"order", state.cue.order}, {"standby", state.cue.standby}});
  return fmt::format(
      "{{\"rotunda_state\": {}, \"folder\": {}, \"file\": {}, \"fingerprint\": {}, "
      "\"unsaved\": {}, \"cue\": {}, \"show\":\n{}}}\n",
      state_format_version, to_json(path_to_value(state.home.folder)),
      to_json(path_to_value(state.home.file)), to_json(state.home.fingerprint), state.unsaved,
      to_json(cue), show_text_in_state(state.show, printed));
}

State load_state(const std::filesystem::path& file, std::string& missing) {
  const std::string text = read_text_file(file, 4 * most_file_bytes);
  try {
    return parse_state(text, missing);
  } catch (const Refusal& refusal) {
    throw refusal.within(file.string());
  }
}

// The length in bytes, and the 64-bit FNV-1a hash.
std::string fingerprint_of_text(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3;
  return fmt::format("{}-{:016x}", text.size(), hash);
}

std::string fingerprint_of_file(const std::filesystem::path& file) {
  try {
    return fingerprint_of_text(read_text_file(file, most_file_bytes));
  } catch (const Refusal&) {
    return {};
  }
}

}  // namespace rotunda
