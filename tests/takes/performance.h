#pragma once

#include <gtest/gtest.h>

#include <thread>

#include "control/takes/recorder.h"
#include "engine/state_transfer.h"
#include "formats/audio_reader.h"
#include "formats/wav_writer.h"
#include "protocol/json.h"
#include "show/edit.h"
#include "show/show_file.h"
#include "tests/formats/scratch_folder.h"
#include "tests/measure/measures.h"
#include "tests/measure/realtime_guard.h"

namespace rotunda {

inline void write_sound(const std::filesystem::path& file, Samples samples, int rate = 48000) {
  WavWriter writer(file, 1, rate);
  writer.write(std::array{samples.data()}, 0, static_cast<int>(samples.size()));
  writer.finish();
}

inline Channels read_sound(const std::filesystem::path& file) {
  AudioReader reader(file, test_rate);
  Samples all(reader.pass_start(1) * reader.channels());
  reader.read(static_cast<int>(reader.pass_start(1)), all.data());
  Channels channels(reader.channels());
  for (std::size_t index = 0; index < all.size(); ++index)
    channels[index % channels.size()].push_back(all[index]);
  return channels;
}

inline Channels part_of(Channels channels, std::int64_t begin, std::int64_t end) {
  for (Samples& samples : channels) samples = {samples.begin() + begin, samples.begin() + end};
  return channels;
}

// An engine that is edited and played by turns, and a take of that. Its sound is kept from frame 0:
// six speakers, and then the two ears. Files are read as they are needed, so none can fall behind.
struct Performance {
  static constexpr int speakers = 6;

  Performance(Value first_show, const std::filesystem::path& show_folder, std::int64_t clock = 0)
      : folder(show_folder),
        show(std::move(first_show)),
        engine(show, {.folder = folder, .take_start = clock}) {}

  void edit(std::span<const Change> changes, EditRules::Origin origin = EditRules::Origin::live) {
    const Edited edited = apply_edit(show, changes, {.origin = origin, .folder = folder});
    engine.update(edited.show, edited.actions);
    show = edited.show;
    if (recorder) recorder->follow(show, edited.actions);
  }
  void set(const std::string& address, std::string_view json) {
    edit(std::array{Change{address, parse_json(json)}});
  }

  std::int64_t played() const { return std::ssize(sound[0]); }

  void play(std::int64_t frames) {
    const std::int64_t first = played();
    for (const auto& [number, source] : show["source"].members())
      reads_files = reads_files || source["input"]["type"].text() == "file";
    for (Samples& samples : sound) samples.resize(first + frames);
    for (std::int64_t at = first; at < played(); at += block) {
      std::vector<const float*> in;
      std::vector<float*> out;
      for (const Samples& samples : inputs) in.push_back(&samples.at(at));
      for (Samples& samples : sound) out.push_back(&samples[at]);
      int offences = 0;
      {
        const RealtimeGuard guard;
        engine.process({in, std::span(out).first(speakers),
                        static_cast<int>(std::min<std::int64_t>(block, played() - at)),
                        std::span(out).last(2)});
        offences = guard.offences();
      }
      if (reads_files) continue;
      ASSERT_EQ(offences, 0) << "the audio thread allocated, freed or locked at frame " << at;
    }
    engine.tidy();
    if (recorder) recorder->tend();
  }

  void start_take() {
    recorder.emplace(engine, 48000, show,
                     RecordingRequest{folder, "takes", "take", {TapBus::inputs}, true});
  }
  std::filesystem::path stop_take() {
    recorder.reset();
    return folder / "takes" / "take";
  }

  std::filesystem::path folder;
  Value show;
  Engine engine;
  std::optional<Recorder> recorder;
  bool reads_files = false;  // `process` then waits for the disk, and is not guarded
  int block = 100;           // so that periods end inside steps
  Channels inputs = {white_noise(0.1, 4, 1), white_noise(0.1, 4, 2), white_noise(0.1, 4, 3)};
  Channels sound = Channels(speakers + 2);
};

// From nothing but the take's folder.
inline Channels render_take(const std::filesystem::path& folder, bool with_state = true) {
  const TakeFacts facts = load_take_facts(folder);
  Performance render(load_show(folder / take_show_file), folder, facts.clock);
  render.block = 256;
  render.inputs.clear();
  for (const TakeInput& input : find_take_inputs(folder)) {
    EXPECT_EQ(input.first_port, std::ssize(render.inputs));
    for (const Samples& samples : read_sound(input.file)) render.inputs.push_back(samples);
  }
  if (with_state) render.engine.load_state({load_take_state(folder), StateList::Use::start});
  for (const ScoreEdit& edit : load_take_score(folder)) {
    render.play(std::llround(edit.time * test_rate) - render.played());
    render.edit(edit.changes, EditRules::Origin::file);
  }
  render.play(facts.frames.value() - render.played());
  return render.sound;
}

}  // namespace rotunda
