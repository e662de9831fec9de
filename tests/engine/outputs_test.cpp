#include <gtest/gtest.h>

#include <cmath>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

constexpr std::string_view on_one_speaker = R"({"source": {"1": {"azimuth": 30}}})";
const double default_ceiling = std::pow(10, -1.0 / 20);

TEST(Limiter, HoldsAToneSixDecibelsOverCleanlyUnderTheCeiling) {
  for (const double frequency : {test_tone, 50.0, 5003.0}) {
    ShowPlayer player(on_one_speaker, {sine(frequency, 2 * default_ceiling, 1)});
    EXPECT_LT(splatter(player.play(4.5).outputs, frequency), -80) << frequency;
    EXPECT_LE(peak_of(player.output(1)), default_ceiling);
    EXPECT_NEAR(player.recent_amplitude(1, frequency), default_ceiling, 0.005);
  }
}

TEST(Limiter, ChangesNoBitUnderTheCeilingOrOnceItHasLetGo) {
  Samples input = white_noise(0.89, 2);
  input[24000] = 8;
  ShowPlayer player(on_one_speaker, {input});
  const Samples& output = player.play(2).output(1);
  EXPECT_TRUE(std::ranges::equal(between(output, 0, 0.5), between(input, 0, 0.5)));
  EXPECT_NEAR(output[24000], default_ceiling, 1e-6);
  EXPECT_NEAR(output[24900] / input[24900], default_ceiling / 8, 1e-4);  // still holding
  EXPECT_TRUE(std::ranges::equal(between(output, 1.5, 2), between(input, 1.5, 2)));
}

TEST(Outputs, WhatIsNotSoundNeverComesOutOrSticks) {
  Samples input = sine(test_tone, 0.25, 4);
  const std::array<float, 5> faults{NAN, INFINITY, -1e38F, 1e-42F, 1000};
  for (int index = 0; index < 5; ++index) input[1000 + 100 * index] = faults[index];
  ShowPlayer player(R"({"source": {"1": {"azimuth": 30, "node": {
                    "echo": {"type": "delay", "time": 250, "feedback": 0.1},
                    "out": {"type": "place", "in": ["echo.1"]}}}}})",
                    {input});
  EXPECT_LE(peak_of(player.play(4).output(1)), default_ceiling);
  EXPECT_NEAR(player.recent_amplitude(1), 0.25 / 0.9, 1e-3);  // 250 ms is 213 whole cycles
}

TEST(Outputs, AlignDelaysAndTrimsTheNearerSpeaker) {
  constexpr std::string_view show = R"({
      "speaker": {"1": {"aed": [30, 0, 2]}, "2": {"aed": [-30, 0, 5.43], "delay": 1, "gain": -6}},
      "source": {"1": {"aed": [0, 0, 6]}}, "rig": {"radius": 6}})";
  const double panned = 0.5 * std::sqrt(0.5);
  ShowPlayer aligned(show, {click(100, 1)});
  aligned.play(0.1);
  EXPECT_EQ(loudest_frame(aligned.output(1)), 100 + 480);  // 3.43 m is 10 ms
  EXPECT_EQ(loudest_frame(aligned.output(2)), 100 + 48);
  EXPECT_NEAR(peak_of(aligned.output(1)), panned * 2 / 5.43, 1e-5);
  EXPECT_NEAR(peak_of(aligned.output(2)), panned * 0.501187, 1e-5);

  ShowPlayer plain(show, {click(100, 1)});
  plain.set("/master/align", "false");
  EXPECT_EQ(loudest_frame(plain.play(0.1).output(1)), 100);
  EXPECT_NEAR(peak_of(plain.output(1)), panned, 1e-5);
}

TEST(Outputs, GainsMultiplyAndMutesSilence) {
  ShowPlayer player(on_one_speaker, tone_input());
  player.set("/", R"({"master": {"gain": -10}, "speaker": {"1": {"gain": -6}},
                      "source": {"1": {"gain": 3, "node": {"out": {"gain": -7}}}}})");
  EXPECT_NEAR(player.play(0.2).recent_amplitude(1), 0.025, 1e-5);
  for (const char* part : {"/master", "/speaker/1", "/source/1", "/source/1/node/out"}) {
    player.set(part, R"({"mute": true})");
    EXPECT_EQ(player.play(0.2).recent_amplitude(1), 0) << part;
    player.set(part, R"({"mute": false})");
    EXPECT_NEAR(player.play(0.2).recent_amplitude(1), 0.025, 1e-5) << part;
  }
}

TEST(Outputs, ALiveEngineFadesInAndOut) {
  ShowPlayer player(on_one_speaker, tone_input(), {.live = true});
  EXPECT_LT(peak_of(player.play(0.01).output(1)), 0.001);
  EXPECT_NEAR(player.play(2.49).recent_amplitude(1), 0.25, 1e-4);
  EXPECT_FALSE(player.engine().faded_out());
  player.engine().fade_out();
  EXPECT_LT(splatter(player.play(2).outputs), -80);
  EXPECT_EQ(player.recent_amplitude(1), 0);
  EXPECT_TRUE(player.engine().faded_out());
}

TEST(Meters, ShowLevelsPositionsAndLimiting) {
  ShowPlayer player(R"({"layout": "ring4", "source": {
      "1": {"azimuth": 45, "gain": 12},
      "7": {"input": {"channels": [1]}, "gain": -20, "motion": {"shape": "orbit", "period": 4}}}})",
                    tone_input(0.5));
  const Meters meters = player.play(1.024).engine().meters(1);
  ASSERT_EQ(meters.sources.size(), 2);
  EXPECT_NEAR(meters.sources[0].level, 1.99, 0.01);
  EXPECT_EQ(meters.sources[1].number, 7);
  EXPECT_NEAR(meters.sources[1].level, 0.05, 1e-3);
  EXPECT_NEAR(to_polar(meters.sources[1].now).azimuth, 92.16, 0.5);
  EXPECT_NEAR(meters.outputs.at(0).level, default_ceiling, 1e-3);
  EXPECT_NEAR(meters.outputs.at(0).limiter_gain, 0.44, 0.01);
  EXPECT_EQ(meters.outputs.at(2).level, 0);
  EXPECT_EQ(meters.focus_gains, (std::vector<float>{1, 0, 0, 0}));
}

}  // namespace
}  // namespace rotunda
