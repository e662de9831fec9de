#include "cli/rehearsal.h"

#include <algorithm>
#include <map>

#include "engine/engine.h"
#include "formats/resources.h"
#include "nodes/file_input.h"
#include "nodes/input.h"
#include "nodes/playlist.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// Where one source stands in its list, in frames. It errs early by a pause's fade, so a render is
// never cut short.
struct Playhead {
  std::vector<std::string> names;
  std::optional<AudioTimeline> list;
  std::int64_t length = 0;
  std::int64_t position = 0;
  std::int64_t since = 0;  // the render's frame at which it leaves `position`
  bool playing = false;
  bool loop = false;

  void run_to(std::int64_t frame) {
    if (frame <= since) return;
    if (playing) position += frame - since;
    position = loop && position > length ? (position - 1) % length + 1 : std::min(position, length);
    since = frame;
  }
};

class Rehearser {
 public:
  Rehearser(std::filesystem::path folder, int rate) : folder_(std::move(folder)), rate_(rate) {}

  void take(const Value& show, std::span<const Change> actions, std::int64_t frame) {
    result_.frames = frame;
    result_.latency = std::max(result_.latency, show_latency(show));
    for (const auto& [number, speaker] : show["speaker"].members()) {
      result_.channels = std::max(result_.channels, std::stoi(number));
    }
    std::erase_if(playheads_, [&](const auto& entry) {
      const Value& input = show["source"][entry.first]["input"];
      return input["type"].text() != "file" || playlist_of(input).empty();
    });
    for (const auto& [number, source] : show["source"].members()) {
      for (const auto& node : source["node"].members()) {
        result_.channels = std::max(result_.channels, node.second["output"].integer());
      }
      const Value& input = source["input"];
      if (input["type"].text() == "jack") result_.jack_sources.insert(std::stoi(number));
      if (input["type"].text() == "file" && !playlist_of(input).empty()) {
        follow_file(number, input, frame);
      }
    }
    for (auto action = actions.begin(); action != actions.end(); ++action) {
      // As in the engine, a command that one edit repeats counts once.
      const auto again =
          std::ranges::find(action + 1, actions.end(), action->address, &Change::address);
      if (again == actions.end()) take_action(*action, frame);
    }
  }

  Rehearsal finish() {
    for (const auto& [number, playhead] : playheads_) {
      if (!playhead.playing || playhead.position == playhead.length) continue;
      result_.frames =
          std::max(result_.frames, playhead.since + playhead.length - playhead.position);
    }
    return result_;
  }

 private:
  void change_list(Playhead& playhead, const std::string& number, const Value& input) {
    std::vector<std::string> names = playlist_of(input);
    for (const std::string& name : names) result_.audio_files.insert(folder_ / name);
    std::optional<AudioTimeline> list;
    try {
      list = measure_playlist(input, folder_, rate_, resources_);
    } catch (const Refusal& refusal) {
      throw Refusal("/source/" + number + "/input/" + refusal.place(), refusal.cause());
    }
    const std::vector<int> matches = match_entries(playhead.names, names);
    const std::int64_t length = list->start(list->size());
    std::int64_t position = 0;
    if (std::ranges::any_of(matches, [](int now) { return now >= 0; })) {
      const int entry = playhead.list->entry_at(playhead.position);
      const std::int64_t offset = playhead.position - playhead.list->start(entry);
      position = playhead.position == playhead.length && !playhead.loop ? length
                 : matches[entry] >= 0
                     ? std::min(list->start(matches[entry]) + offset, length)
                     : list->start(surviving_follower(matches, entry, list->size()));
    }
    playhead.names = std::move(names);
    playhead.list = std::move(list);
    playhead.length = length;
    playhead.position = position;
  }

  void follow_file(const std::string& number, const Value& input, std::int64_t frame) {
    Playhead& playhead = playheads_[number];
    playhead.run_to(frame);
    if (playhead.names != playlist_of(input)) change_list(playhead, number, input);
    const bool playing = input["playing"].boolean();
    const bool loop = input["loop"].boolean();
    const bool switched_on = (playing && !playhead.playing) || (loop && !playhead.loop);
    if (switched_on && playhead.position == playhead.length) seek(playhead, 0, frame);
    playhead.playing = playing;
    playhead.loop = loop;
  }

  void take_action(const Change& action, std::int64_t frame) {
    const std::vector<std::string_view> parts = split(action.address, '/');
    if (parts.front() != "source") {
      result_.skipped_commands.insert(action.address);
    } else if (parts.size() == 4 && parts[2] == "input") {
      const auto found = playheads_.find(std::string(parts[1]));
      if (found != playheads_.end()) steer(found->second, parts[3], action.value.number(), frame);
    }
  }

  void steer(Playhead& playhead, std::string_view key, double value, std::int64_t frame) const {
    const AudioTimeline& list = *playhead.list;
    const int entry = list.entry_at(playhead.position);
    const std::size_t slot =
        std::ranges::find(input_parameters, key, &Parameter::key) - input_parameters.begin();
    if (key == "seek") {
      const std::int64_t offset = std::llround(value * rate_);
      seek(playhead, std::min(list.start(entry) + offset, list.start(entry + 1)), frame);
    } else if (const auto chosen =
                   entry_for_command(slot, value, entry, list.size(), playhead.loop)) {
      seek(playhead, list.start(*chosen), frame);
    }
  }

  void seek(Playhead& playhead, std::int64_t position, std::int64_t frame) const {
    playhead.position = position;
    playhead.since = frame == 0 ? 0 : frame + file_seek_steps(rate_) * step_frames;
  }

  std::filesystem::path folder_;
  int rate_;
  Resources resources_;
  std::map<std::string, Playhead> playheads_;  // by the source's number
  Rehearsal result_;
};

}  // namespace

Rehearsal rehearse(ScorePlayer player, const std::filesystem::path& folder, int rate) {
  Rehearser rehearser(folder, rate);
  rehearser.take(player.show(), {}, 0);
  while (!player.finished()) {
    const std::int64_t frame = player.next_frame();
    const std::vector<Change> actions = player.advance();
    try {
      rehearser.take(player.show(), actions, frame);
    } catch (const Refusal& refusal) {
      throw refusal.within(player.place());
    }
  }
  Rehearsal rehearsal = rehearser.finish();
  rehearsal.cue_problems = player.cue_problems();
  return rehearsal;
}

}  // namespace rotunda
