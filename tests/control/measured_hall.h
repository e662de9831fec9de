#pragma once

#include "control/history/history.h"
#include "control/measure/measurer.h"
#include "mix/outputs/test_signal.h"
#include "tests/control/desk.h"

namespace rotunda {

// A server with no sockets, whose outputs reach a microphone on in_2 by plain delays and gains.
// Its sound is played by hand.
struct MeasuredHall : testing::Test {
  static constexpr int block = 128;
  static constexpr const char* quick = "input=2 seconds=0.25 wait=0.15 level=-20";

  struct Path {
    int frames;
    float gain;
  };

  static Value first_show() {
    const Value show = parse_json(R"({"source": {"1": {}}, "speaker": {
        "1": {"aed": [30, 0, 3], "delay": 4, "placement": "corner"},
        "2": {"aed": [-30, 0, 6], "gain": -4, "eq": {"gain3": 6, "highpass": 60}},
        "3": {"aed": [180, 0, 2], "invert": true}, "4": {"kind": "aux"}}})");
    const std::array changes{Change{"/delete", "/speaker/1"}, Change{"/delete", "/speaker/2"},
                             Change{"/", show}};
    return apply_edit(empty_show(), changes, {}).show;
  }

  // The refusal; empty if it was done.
  std::string set(const std::string& address, const Value& value = {}) {
    std::string refusal = "no answer";
    editor.edit(std::array{Change{address, value}}, Role::engineer,
                [&refusal](const Outcome& fault) { refusal = fault ? fault->what() : ""; });
    return refusal;
  }
  Value reading(std::string_view key) const {
    Value readings;
    editor.report(readings);
    return readings["measure"][key];
  }

  // Gives what the microphone heard.
  std::vector<float> play(int blocks) {
    std::vector<float> heard;
    for (int count = 0; count < blocks; ++count) {
      std::array<float, block> microphone{};
      std::copy_n(air.begin(), block, microphone.begin());
      std::array<std::array<float, block>, 4> feeds{};
      const std::array<const float*, 2> inputs{nullptr, microphone.data()};
      const std::array outputs{feeds[0].data(), feeds[1].data(), feeds[2].data(), feeds[3].data()};
      engine.process({inputs, outputs, block});
      for (int speaker = 0; speaker < 4; ++speaker) {
        for (int frame = 0; frame < block; ++frame) {
          air[frame + paths[speaker].frames] += paths[speaker].gain * feeds[speaker][frame];
          peaks[speaker] = std::max(peaks[speaker], std::abs(feeds[speaker][frame]));
        }
      }
      std::fill(std::shift_left(air.begin(), air.end(), block), air.end(), 0.0F);
      heard.insert(heard.end(), microphone.begin(), microphone.end());
    }
    engine.tidy();
    return heard;
  }
  void play_until(const std::function<bool()>& condition) {
    EXPECT_TRUE(loop.run_until([&] {
      play(16);
      return condition();
    }));
  }
  std::string ending() {
    play_until([this] { return reading("state").text() != "measuring"; });
    return reading("outcome").text();
  }
  std::string measure(const std::string& words = "") {
    EXPECT_EQ(set("/measure/run", quick + (" " + words)), "");
    return ending();
  }
  // A smooth pulse through a speaker's tuning, as the microphone hears it.
  std::vector<float> pulse_from(int number) {
    play(40);
    const auto signal = std::make_shared<TestSignal>();
    signal->channel = number - 1;
    signal->tuned = true;
    for (int frame = -16; frame <= 16; ++frame)
      signal->samples.push_back(0.1F * std::exp(-static_cast<float>(frame * frame) / 8));
    engine.play_test_signal(signal);
    return play(24);
  }

  std::array<Path, 4> paths{{{600, 0.5F}, {911, -0.2F}, {450, 0.9F}, {700, 0.5F}}};
  std::array<float, 4> peaks{};  // of each output
  std::vector<float> air = std::vector<float>(2048);
  ScratchFolder folder;
  DrivenLoop loop;
  bool connected = true;
  State opened{first_show(), {.folder = folder.path}};
  Engine engine{opened.show, {}};
  Saver saver{loop, opened, folder.path / "state.json"};
  FileFinder files{loop, folder.path};
  Editor editor{
      opened.show, folder.path,
      [this](const Value& show, std::span<const Change> actions) { engine.update(show, actions); },
      saver, loop};
  EditHistory history{editor, saver};
  Services services{.editor = editor, .files = files, .access = {}, .readings = {}, .meters = {}};
  Measurer measurer{loop,
                    services,
                    {.engine = [this]() -> Engine& { return engine; },
                     .rate = [] { return 48000.0; },
                     .connected = [this] { return connected; }}};
};

}  // namespace rotunda
