#include <fmt/format.h>

#include <algorithm>
#include <csignal>

#include "cli/commands.h"
#include "cli/lagged_score.h"
#include "cli/offline.h"
#include "cli/progress_bar.h"
#include "cli/rehearsal.h"
#include "cli/render_input.h"
#include "formats/wav_writer.h"
#include "mix/headphones/parameters.h"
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

void refuse_to_overwrite_inputs(const RenderOptions& options, const RenderInput& given,
                                const Score& score, const Rehearsal& rehearsal) {
  std::set<std::filesystem::path> inputs = rehearsal.audio_files;
  inputs.insert({options.show, options.score.value_or(""), options.recording.layout.value_or("")});
  const std::filesystem::path folder = folder_of(options.show);
  if (given.take) {
    for (const TakeInput& input : given.take->inputs) inputs.insert(input.file);
    inputs.insert({folder / take_facts_file, folder / take_state_file, folder / take_score_file});
  }
  if (!given.is_recording) {  // a loaded show no longer says which file its layout came from
    inputs.insert(folder / layout_named_by_show(options.show));
  }
  for (const char* section : {"headphones", "room"}) {  // their measured responses
    for (const auto& member : given.show[section].members()) {
      inputs.insert(folder / member.second.text());
    }
  }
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

void warn_of_what_is_left_out(const RenderOptions& options, const RenderInput& input,
                              const Rehearsal& rehearsal) {
  if (!input.take && options.show.filename() == take_show_file &&
      is_take_folder(folder_of(options.show))) {
    fmt::print(stderr, "rotunda: warning: for a take's inputs and phases, render its folder\n");
  }
  if (!rehearsal.jack_sources.empty() && (!input.take || input.take->inputs.empty())) {
    fmt::print(stderr, "rotunda: warning: JACK inputs are silent in a render (source {})\n",
               fmt::join(rehearsal.jack_sources, ", "));
  }
  for (const std::string& problem : rehearsal.cue_problems)
    fmt::print(stderr, "rotunda: warning: a cue left out {}\n", problem);
  for (const std::string& address : rehearsal.skipped_commands) {
    fmt::print(stderr, "rotunda: warning: {} does nothing in a render\n", printable(address));
  }
}

// The headphones are computed only when they are written, and then they are never off.
Value show_for_bus(Value show, RenderBus bus) {
  const bool off = show["headphones"]["mode"].text() == "off";
  if (off == (bus == RenderBus::headphones)) {
    show.edit("headphones").edit("mode") = off ? "hrtf" : "off";
  }
  return show;
}

AudioBlock block_for_bus(RenderBus bus, std::span<float* const> buffers, int frames) {
  AudioBlock block{.inputs = {}, .outputs = {}, .frames = frames};
  if (bus == RenderBus::speakers) block.outputs = buffers;
  if (bus == RenderBus::headphones) block.phones = buffers;
  if (bus == RenderBus::ambisonic) block.ambisonic = buffers;
  return block;
}

void apply_due_edits(LaggedScore& player, Engine& engine, RenderBus bus, std::int64_t frame) {
  if (player.next_frame() != frame) return;
  const std::vector<Change> actions = player.advance();
  engine.tidy();
  try {
    engine.update(show_for_bus(player.show(), bus), actions);
  } catch (const Refusal& refusal) {
    throw refusal.within(player.place());
  }
}

void write_render(const RenderOptions& options, const RenderInput& input, const ScorePlayer& score,
                  const Rehearsal& rehearsal, std::int64_t frames) {
  const bool binaural = input.bus == RenderBus::headphones;
  const int order = input.bus == RenderBus::ambisonic ? options.order.value_or(3) : 0;
  int channels = binaural ? 2 : rehearsal.channels;
  if (order > 0) channels = (order + 1) * (order + 1);
  // A take keeps the latencies that it was played with, and so lines up with the live output.
  const int held_back = input.take ? 0 : rehearsal.latency;
  const int latency = held_back + (binaural && !input.take ? headphone_latency : 0);
  const Value show = show_for_bus(score.show(), input.bus);
  const auto engine = input.take
                          ? make_take_engine(*input.take, show, order)
                          : make_offline_engine(show, options.show, input.rate, held_back, order);
  RecordedInputs recorded(input.take ? input.take->inputs : std::vector<TakeInput>(), input.rate,
                          options.block);
  LaggedScore player(score, held_back);
  catch_interruptions();
  const ChannelBuffers outputs(channels, options.block);
  WavWriter writer(options.output, channels, input.rate);
  ProgressBar progress(static_cast<double>(frames) / input.rate);
  std::int64_t next_tidying = 0;
  for (std::int64_t frame = 0; frame < frames + latency;) {
    if (render_interrupted != 0)
      throw Refusal(file_place(options.output), "interrupted, and not written");
    apply_due_edits(player, *engine, input.bus, frame);
    // A block ends early where an edit is due.
    const std::int64_t end =
        std::min({frame + options.block, frames + latency, player.next_frame()});
    const int count = static_cast<int>(end - frame);
    AudioBlock block = block_for_bus(input.bus, outputs.channels(), count);
    block.inputs = recorded.next(count);
    engine->process(block);
    writer.write(outputs.channels(), static_cast<int>(std::max<std::int64_t>(latency - frame, 0)),
                 count);
    frame = end;
    if (frame >= next_tidying) {
      next_tidying = frame + input.rate / 10;
      engine->tidy();
      progress.show(static_cast<double>(frame) / input.rate);
    }
  }
  writer.finish();
}

}  // namespace

void render(RenderOptions options) {
  const RenderInput input = read_render_input(options);
  const Value& show = input.show;
  // Finds the show's own faults first.
  make_offline_engine(show_for_bus(show, RenderBus::speakers), options.show, input.rate);
  const std::filesystem::path folder = folder_of(options.show);
  const Score score = options.score ? load_score_for(show, *options.score)
                      : input.take  ? load_take_score(input.take->folder)
                                    : Score();
  const ScorePlayer player(score, options.score.value_or(folder / take_score_file), show, folder,
                           input.rate);

  const Rehearsal rehearsal = rehearse(player, folder, input.rate);
  if (rehearsal.channels == 0) throw Refusal(file_place(options.show), "has no speakers");
  refuse_to_overwrite_inputs(options, input, score, rehearsal);
  const std::int64_t own_length = input.take
                                      ? take_length(input.take->facts, input.take->inputs, score)
                                      : rehearsal.frames + std::llround(input.tail * input.rate);
  const std::int64_t frames =
      options.seconds ? std::llround(*options.seconds * input.rate) : own_length;
  if (frames == 0) throw WrongCall("no file or score gives this show a length: add --seconds");
  if (options.score && score.empty()) {
    fmt::print(stderr, "rotunda: warning: {} has no entries\n", file_place(*options.score));
  }
  warn_of_what_is_left_out(options, input, rehearsal);
  write_render(options, input, player, rehearsal, frames);
}

}  // namespace rotunda
