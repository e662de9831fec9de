#include "cli/rehearsal.h"

#include <map>

#include "engine/engine.h"
#include "formats/audio_reader.h"
#include "nodes/file_input.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// Where one source stands in its file, in frames. It errs early by a pause's fade, so a render is
// never cut short.
struct Playhead {
  std::string file;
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
      return input["type"].text() != "file" || input["file"].text() != entry.second.file;
    });
    for (const auto& [number, source] : show["source"].members()) {
      const Value& input = source["input"];
      if (input["type"].text() == "jack") result_.jack_sources.insert(std::stoi(number));
      if (input["type"].text() == "file" && !input["file"].text().empty()) {
        follow_file(number, input, frame);
      }
    }
    for (const Change& action : actions) take_action(action, frame);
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
  void follow_file(const std::string& number, const Value& input, std::int64_t frame) {
    const auto [entry, is_new] = playheads_.try_emplace(number);
    Playhead& playhead = entry->second;
    if (is_new) {
      const std::string& file = input["file"].text();
      result_.audio_files.insert(folder_ / file);
      try {
        playhead = {.file = file,
                    .length = AudioReader(folder_ / file, rate_).pass_start(1),
                    .since = frame};
      } catch (const Refusal& refusal) {
        throw Refusal("/source/" + number + "/input/file", quote(file) + ": " + refusal.cause());
      }
    }
    playhead.run_to(frame);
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
    } else if (action.address.ends_with("/input/seek")) {
      const auto entry = playheads_.find(std::string(parts[1]));
      if (entry != playheads_.end()) seek(entry->second, action.value.number(), frame);
    }
  }

  void seek(Playhead& playhead, double seconds, std::int64_t frame) const {
    playhead.position = std::min<std::int64_t>(std::llround(seconds * rate_), playhead.length);
    playhead.since = frame == 0 ? 0 : frame + file_seek_steps(rate_) * step_frames;
  }

  std::filesystem::path folder_;
  int rate_;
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
  return rehearser.finish();
}

}  // namespace rotunda
