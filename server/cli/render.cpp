#include <fmt/format.h>

#include <algorithm>
#include <csignal>

#include "cli/commands.h"
#include "cli/lagged_score.h"
#include "cli/offline.h"
#include "cli/progress_bar.h"
#include "cli/rehearsal.h"
#include "formats/text_file.h"
#include "formats/wav_writer.h"
#include "protocol/json.h"
#include "protocol/limits.h"
#include "protocol/text.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

volatile std::sig_atomic_t render_interrupted = 0;

// Stopping by an exception removes the unfinished file.
void catch_interruptions() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    const auto before = std::signal(signal, [](int /*signal*/) { render_interrupted = 1; });
    if (before == SIG_IGN) std::signal(signal, SIG_IGN);  // as under nohup
  }
  std::signal(SIGXFSZ, SIG_IGN);
}

void refuse_to_overwrite_inputs(const RenderOptions& options, const Score& score,
                                const Rehearsal& rehearsal) {
  std::set<std::filesystem::path> inputs = rehearsal.audio_files;
  inputs.insert({options.show, options.score.value_or("")});
  // A loaded show no longer says which file its layout came from.
  const Value written =
      parse_json(read_text_file(options.show, most_file_bytes), JsonDialect::typed);
  const std::filesystem::path folder = folder_of(options.show);
  inputs.insert(folder / written["layout"].text());
  for (const ScoreEdit& edit : score) {
    for (const Change& change : edit.changes) {
      if (change.address == "/layout") inputs.insert(folder / change.value.text());
    }
  }
  for (const std::filesystem::path& input : inputs) {
    std::error_code missing;
    if (std::filesystem::is_regular_file(input, missing) &&
        std::filesystem::equivalent(input, options.output, missing)) {
      throw Refusal(file_place(options.output), "is read by this render; choose another output");
    }
  }
}

void warn_of_what_is_left_out(const Rehearsal& rehearsal) {
  if (!rehearsal.jack_sources.empty()) {
    fmt::print(stderr, "rotunda: warning: JACK inputs are silent in a render (source {})\n",
               fmt::join(rehearsal.jack_sources, ", "));
  }
  for (const std::string& address : rehearsal.skipped_commands) {
    fmt::print(stderr, "rotunda: warning: {} does nothing in a render\n", printable(address));
  }
}

void apply_due_edits(LaggedScore& player, Engine& engine, std::int64_t frame) {
  if (player.next_frame() != frame) return;
  const std::vector<Change> actions = player.advance();
  engine.tidy();
  try {
    engine.update(player.show(), actions);
  } catch (const Refusal& refusal) {
    throw refusal.within(player.place());
  }
}

void write_render(const RenderOptions& options, const ScorePlayer& score,
                  const Rehearsal& rehearsal, std::int64_t frames) {
  const int channels = rehearsal.channels;
  const int latency = rehearsal.latency;
  const auto engine = make_offline_engine(score.show(), options.show, options.rate, latency);
  LaggedScore player(score, latency);
  catch_interruptions();
  const ChannelBuffers outputs(channels, options.block);
  WavWriter writer(options.output, channels, options.rate);
  ProgressBar progress(static_cast<double>(frames) / options.rate);
  std::int64_t next_tidying = 0;
  for (std::int64_t frame = 0; frame < frames + latency;) {
    if (render_interrupted != 0)
      throw Refusal(file_place(options.output), "interrupted, and not written");
    apply_due_edits(player, *engine, frame);
    // A block ends early where an edit is due.
    const std::int64_t end =
        std::min({frame + options.block, frames + latency, player.next_frame()});
    const int count = static_cast<int>(end - frame);
    engine->process({.inputs = {}, .outputs = outputs.channels(), .frames = count});
    writer.write(outputs.channels(), static_cast<int>(std::max<std::int64_t>(latency - frame, 0)),
                 count);
    frame = end;
    if (frame >= next_tidying) {
      next_tidying = frame + options.rate / 10;
      engine->tidy();
      progress.show(static_cast<double>(frame) / options.rate);
    }
  }
  writer.finish();
}

}  // namespace

void render(const RenderOptions& options) {
  const Value show = load_show(options.show);
  make_offline_engine(show, options.show, options.rate);  // finds the show's own faults first
  const Score score = options.score ? load_score(*options.score) : Score();
  const std::filesystem::path folder = folder_of(options.show);
  const ScorePlayer player(score, options.score.value_or(""), show, folder, options.rate);

  const Rehearsal rehearsal = rehearse(player, folder, options.rate);
  if (rehearsal.channels == 0) throw Refusal(file_place(options.show), "has no speakers");
  refuse_to_overwrite_inputs(options, score, rehearsal);
  const std::int64_t frames =
      options.seconds ? std::llround(*options.seconds * options.rate) : rehearsal.frames;
  if (frames == 0) throw WrongCall("no file or score gives this show a length: add --seconds");
  if (options.score && score.empty()) {
    fmt::print(stderr, "rotunda: warning: {} has no entries\n", file_place(*options.score));
  }
  warn_of_what_is_left_out(rehearsal);
  write_render(options, player, rehearsal, frames);
}

}  // namespace rotunda
