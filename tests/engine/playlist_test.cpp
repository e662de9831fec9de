#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "formats/resources.h"
#include "formats/wav_writer.h"
#include "show/show_file.h"
#include "tests/formats/scratch_folder.h"
#include "tests/measure/player.h"

namespace rotunda {
namespace {

// Live, it plays under the real-time guard. A render has no audio thread, and opens and reads its
// files as it goes, so there the engine is called directly.
class ListPlayer : public ShowPlayer {
 public:
  ListPlayer(std::string_view show, Channels inputs, const PlayerOptions& options)
      : ShowPlayer(show, std::move(inputs), options), live_(options.live), block_(options.block) {}

  ListPlayer& run(double seconds) {
    if (live_) {
      play(seconds);
      return *this;
    }
    outputs.resize(2);
    for (auto left = static_cast<int>(std::lround(seconds * test_rate)); left > 0; left -= block_) {
      const int frames = std::min(left, block_);
      std::vector<float*> ports;
      for (Channels* bus : {&outputs, &phones}) {
        for (Samples& samples : *bus) {
          samples.resize(samples.size() + frames);
          ports.push_back(&samples[samples.size() - frames]);
        }
      }
      engine().process({{}, std::span(ports).first(2), frames, std::span(ports).last(2), {}});
    }
    engine().tidy();
    return *this;
  }

 private:
  bool live_;
  int block_;
};

class PlaylistTest : public testing::Test {
 protected:
  void write(const std::string& name, Channels channels, int rate = 48000) const {
    std::vector<float*> pointers;
    for (Samples& channel : channels) pointers.push_back(channel.data());
    WavWriter writer(folder / name, static_cast<int>(channels.size()), rate);
    writer.write(pointers, 0, static_cast<int>(channels[0].size()));
    writer.finish();
  }

  // Left and right are on speakers 1 and 2.
  std::unique_ptr<ListPlayer> start(std::string_view input, bool live = false,
                                    int block = 128) const {
    const std::string show = fmt::format(
        R"({{"source": {{"1": {{"template": "stereo", "input": {{"type": "file", {}}}}}}}}})",
        input);
    return std::make_unique<ListPlayer>(
        show, Channels(), PlayerOptions{.block = block, .folder = folder.path(), .live = live});
  }

  // As the editor does. Returns how many times it had to wait for files.
  static int set_list(ShowPlayer& player, std::string_view list) {
    for (int waits = 0;; ++waits) {
      try {
        player.set("/source/1/input/playlist", list);
        return waits;
      } catch (const NotLoaded& files) {
        files.load();
      }
    }
  }

  static double reading(ShowPlayer& player, const char* key) {
    return player.engine().readings()["source"]["1"]["input"][key].number();
  }

  static Samples joined(const Channels& parts) {
    Samples whole;
    for (const Samples& part : parts) whole.insert(whole.end(), part.begin(), part.end());
    return whole;
  }

  // a.wav, b.wav and c.wav: mono, stereo and mono, and none a whole number of steps.
  void write_three(int rate) const {
    const Samples a = white_noise(0.2, 0.3503, 1, rate);
    const Samples left = white_noise(0.2, 0.2001, 2, rate);
    const Samples right = white_noise(0.2, 0.2001, 3, rate);
    const Samples c = white_noise(0.2, 0.0007, 4, rate);
    write("a.wav", {a}, rate);
    write("b.wav", {left, right}, rate);
    write("c.wav", {c}, rate);
    write("whole.wav", {joined({a, left, c}), joined({a, right, c})}, rate);
  }

  ScratchFolder folder;
};

TEST_F(PlaylistTest, SoundsLikeTheFilesJoinedIntoOne) {
  for (const int rate : {48000, 44100}) {
    write_three(rate);
    for (const std::string loop : {R"("loop": false, )", R"("loop": true, )"}) {
      const Channels whole = start(loop + R"("file": "whole.wav")")->run(1.4).outputs;
      ASSERT_GT(total_power(whole, 0.4, 0.5), 0.01);
      const auto listed =
          start(loop + R"("file": "b.wav", "playlist": ["a.wav", "b.wav", "c.wav"])", false, 100);
      EXPECT_LT(error_decibels(listed->run(1.4).outputs, whole), -120) << rate << loop;
    }
  }
}

TEST_F(PlaylistTest, CarriesAToneAcrossFilesOfDifferentRates) {
  // Each file takes up the tone where the last left off, which is never at a zero crossing.
  int number = 0;
  for (const int rate : {44100, 48000, 96000, 32000}) {
    const Samples tone = sine(test_tone, 0.25, 3, rate);
    const auto part = between(tone, 0.6 * number + 1e-7, 0.6 * (number + 1) + 1e-7, rate);
    ASSERT_EQ(part.size(), rate * 6 / 10);
    write(fmt::format("{}.wav", ++number), {Samples(part.begin(), part.end())}, rate);
  }
  write("whole.wav", {sine(test_tone, 0.25, 2.4)});
  const Channels whole = start(R"("file": "whole.wav")")->run(2.3).outputs;
  const Channels listed =
      start(R"("playlist": ["1.wav", "2.wav", "3.wav", "4.wav"])")->run(2.3).outputs;
  float worst = 0;
  for (std::size_t frame = 0; frame < whole[0].size(); ++frame) {
    worst = std::max(worst, std::abs(listed[0][frame] - whole[0][frame]));
  }
  // One frame early or late would be -19 dB.
  EXPECT_LT(20 * std::log10(worst / 0.25), -60);
  EXPECT_LT(splatter(listed), -100);
}

TEST_F(PlaylistTest, PlaysOnUntouchedWhileOtherEntriesAreEdited) {
  write_three(48000);
  const Samples a = white_noise(0.2, 0.3503, 1);
  const Channels fed{joined({a, white_noise(0.2, 0.2001, 2)}),
                     joined({a, white_noise(0.2, 0.2001, 3)})};
  // Live, each edit reads a quarter of a second ahead, so this never waits for the disk.
  for (const bool live : {false, true}) {
    // The same samples come in by JACK, and so have the same fade-in as a live show starts.
    ShowPlayer wired(R"({"source": {"1": {"template": "stereo", "input": {"channels": [1, 2]}}}})",
                     fed, {.live = live});
    const Channels whole = wired.play(0.496).outputs;
    const auto player = start(R"("file": "a.wav")", live);
    player->run(0.08);
    EXPECT_EQ(set_list(*player, R"(["a.wav", "c.wav", "b.wav"])"), live ? 1 : 0);
    player->run(0.08);
    set_list(*player, R"(["c.wav", "a.wav", "c.wav", "b.wav"])");
    set_list(*player, R"(["b.wav", "c.wav", "a.wav"])");  // before the last was heard
    player->run(0.048);
    EXPECT_EQ(reading(*player, "entry"), 3);
    set_list(*player, R"(["c.wav", "a.wav"])");
    player->run(0.096);
    set_list(*player, R"(["a.wav", "b.wav"])");
    player->run(0.192);
    EXPECT_LT(error_decibels(player->outputs, whole), -100) << live;
    EXPECT_EQ(reading(*player, "entry"), 2);
    EXPECT_NEAR(reading(*player, "position"), 0.496 - 0.3503, 0.003);
    EXPECT_NEAR(reading(*player, "length"), 0.2001, 1e-4);
    EXPECT_EQ(reading(*player, "channel_count"), 2);
  }
}

TEST_F(PlaylistTest, KeepsTimeAndDoesNotClickWhenEditedDuringItsOwnCrossFade) {
  write("tone.wav", {sine(test_tone, 0.25, 5)});
  const Samples whole = start(R"("file": "tone.wav")")->run(4.5).output(1);
  const auto player = start(R"("file": "tone.wav")");
  set_list(player->run(2.5), R"(["tone.wav", "tone.wav"])");
  set_list(player->run(0.01), R"(["tone.wav"])");
  EXPECT_LT(splatter(player->run(1.99).outputs), -80);
  EXPECT_TRUE(std::ranges::equal(between(player->output(1), 2.6, 4), between(whole, 2.6, 4)));
}

TEST_F(PlaylistTest, GoesOnToTheFollowerWhenThePlayingEntryIsRemoved) {
  for (const int tone : {300, 500, 700}) write(fmt::format("{}.wav", tone), {sine(tone, 0.25, 1)});
  const auto player = start(R"("playlist": ["300.wav", "500.wav", "700.wav"])");
  player->run(1.4);
  set_list(*player, R"(["300.wav", "700.wav"])");
  EXPECT_NEAR(player->run(0.2).recent_amplitude(1, 700), 0.25, 0.001);
  EXPECT_NEAR(reading(*player, "position"), 0.2, 0.003);
  set_list(*player, R"(["300.wav"])");
  EXPECT_EQ(peak_of(between(player->run(0.2).output(1), 1.7, 1.8)), 0);
}

TEST_F(PlaylistTest, StepsThroughTheListWithoutAClick) {
  write("tone.wav", {sine(test_tone, 0.25, 5)});
  const auto player = start(R"("playlist": ["tone.wav", "tone.wav", "tone.wav"])");
  const auto entry_after = [&](const std::string& key, const char* value) {
    player->set("/source/1/input/" + key, value);
    player->run(0.2);
    return reading(*player, "entry");
  };
  player->run(2.5);
  EXPECT_EQ(entry_after("next", "1"), 2);
  EXPECT_NEAR(reading(*player, "position"), 0.14, 0.005);
  EXPECT_LT(splatter(player->run(1.8).outputs), -55);
  EXPECT_EQ(entry_after("jump", "99"), 3);
  EXPECT_EQ(entry_after("seek", "2"), 3);
  EXPECT_EQ(entry_after("next", "1"), 3);
  EXPECT_GT(reading(*player, "position"), 2.3);
  EXPECT_EQ(entry_after("loop", "true"), 3);
  EXPECT_EQ(entry_after("next", "1"), 1);
  EXPECT_EQ(entry_after("previous", "1"), 3);
  EXPECT_EQ(entry_after("previous", "1"), 2);
}

TEST_F(PlaylistTest, RefusesABadEntryByName) {
  write_three(48000);
  folder.write("notes.wav", "These are the notes for the evening.");
  const auto refusal_of = [&](const char* list) {
    return refusal_message([&] { set_list(*start(R"("file": "a.wav")", true), list); });
  };
  const std::string place = "/source/1/input/playlist: ";
  EXPECT_EQ(refusal_of(R"(["a.wav", "gone.wav"])"), place + R"(there is no file "gone.wav")");
  EXPECT_EQ(refusal_of(R"(["../a.wav"])"), place + R"("../a.wav" is outside the show's folder)");
  EXPECT_EQ(refusal_of(R"(["a.wav", "notes.wav"])"),
            place + R"("notes.wav": is not WAV, FLAC, Ogg, MP3 or AIFF audio, or is damaged)");
}

TEST_F(PlaylistTest, MovesWithTheShow) {
  write_three(48000);
  const Value moved = move_show(start(R"("playlist": ["a.wav", "b.wav"])")->show(), folder.path(),
                                folder / "copies");
  EXPECT_EQ(moved["source"]["1"]["input"]["playlist"], Value::list({"../a.wav", "../b.wav"}));
}

}  // namespace
}  // namespace rotunda
