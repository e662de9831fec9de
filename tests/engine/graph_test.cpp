#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

// What a steady 0.4 on in_1 and 0.1 on in_2 become on outputs 1 and 2, after the node `it`.
std::array<float, 2> through(std::string_view node, std::string_view second = "it.1") {
  ShowPlayer player(fmt::format(R"({{"source": {{"1": {{"input": {{"channels": [1, 2]}}, "node": {{
      "it": {}, "a": {{"type": "direct", "in": ["it.1"]}},
      "b": {{"type": "direct", "in": ["{}"], "output": 2}}}}}}}}}})",
                                node, second),
                    {{0.4F}, {0.1F}});
  return {player.play(0.01).output(1).back(), player.output(2).back()};
}

TEST(Nodes, GainAveragesItsWiresAndMixAddsThem) {
  EXPECT_FLOAT_EQ(through(R"({"type": "gain", "invert": true})")[0], -0.25F);
  EXPECT_FLOAT_EQ(through(R"({"type": "mix", "in": ["input.1", "input.2", "input.2"]})")[0], 0.6F);
}

TEST(Nodes, MidSideFollowsBlumlein) {
  const auto expect = [](std::string_view values, double first, double second) {
    const auto out = through(fmt::format(R"({{"type": "midside", {}}})", values), "it.2");
    EXPECT_NEAR(out[0], first, 1e-6) << values;
    EXPECT_NEAR(out[1], second, 1e-6) << values;
  };
  const double root = std::sqrt(2.0);
  expect(R"("width": 1)", 0.4, 0.1);
  expect(R"("width": 0)", 0.25, 0.25);
  expect(R"("width": 2)", 0.55, -0.05);
  expect(R"("mode": "encode", "width": 0.5)", 0.5 / root, 0.15 / root);
  expect(R"("mode": "decode", "width": 2)", 0.6 / root, 0.2 / root);
}

TEST(Nodes, DelayRepeatsOnTimeEvenWithinOneStep) {
  for (const int frames : {0, 1, 24, 12000}) {
    ShowPlayer player(fmt::format(R"({{"source": {{"1": {{"node": {{
        "echo": {{"type": "delay", "time": {}, "feedback": 0.5}},
        "out": {{"type": "direct", "in": ["echo.1"]}}}}}}}}}})",
                                  frames / 48.0),
                      {click(10, 1)});
    Samples expected(48000);
    expected[10 + frames] = 0.5;
    for (int echo = 2; frames > 0 && 10 + echo * frames < 48000 && echo < 40; ++echo) {
      expected[10 + echo * frames] = std::pow(0.5F, echo);
    }
    EXPECT_LT(error_decibels(player.play(1).outputs, {expected}), -120) << frames;
  }
}

TEST(Graph, TheStereoTemplatePutsEachChannelOnItsSide) {
  ShowPlayer player(R"({"source": {"1": {"template": "stereo", "input": {"channels": [1, 2]}}}})",
                    {{0.4F}, {0.1F}});
  EXPECT_NEAR(player.play(0.01).output(1).back(), 0.4, 1e-5);
  EXPECT_NEAR(player.output(2).back(), 0.1, 1e-5);
  player.set("/source/1/input/channels", "[2]");
  EXPECT_NEAR(player.play(0.1).output(1).back(), 0.1, 1e-5);  // mono feeds both
  EXPECT_NEAR(player.output(2).back(), 0.1, 1e-5);
}

TEST(Graph, ANodeKeepsItsStateThroughAnEdit) {
  ShowPlayer player(R"({"source": {"1": {"node": {"echo": {"type": "delay", "time": 500},
                    "out": {"type": "place", "in": ["echo.1"]}}}}})",
                    {click(0, 1)});
  player.play(0.1).set("/source/1/node/fill",
                       R"({"type": "direct", "in": ["echo.1"], "output": 3})");
  EXPECT_EQ(player.play(0.5).output(3)[24000], 0.5F);
}

TEST(Graph, AWireFollowsAnotherSourcesInput) {
  ShowPlayer player(R"({"source": {"2": {"mute": true},
                    "1": {"node": {"out": {"type": "direct", "in": ["/source/2/input.1"]}}}}})",
                    {{0.1F}, {0.2F}, {0.3F}});
  EXPECT_EQ(player.play(0.1).output(1).back(), 0.2F);
  player.set("/source/2/input/channels", "[3]");
  EXPECT_EQ(player.play(0.1).output(1).back(), 0.3F);
  player.set("/delete", R"("/source/2")");
  EXPECT_EQ(player.play(0.3).output(1).back(), 0);
  EXPECT_EQ(player.engine().input_count(), 1);  // what faded out has been freed
}

TEST(Graph, WithNoSpeakersThereIsSilenceUntilOneComesBack) {
  ShowPlayer player(R"({"source": {"1": {}}})", tone_input());
  player.play(0.1).set("/delete", R"("/speaker/*")");
  EXPECT_EQ(player.play(0.2).recent_amplitude(1), 0);
  player.set("/speaker/4", R"({"azimuth": 90})");
  EXPECT_NEAR(player.play(0.2).recent_amplitude(4), 0.25, 1e-4);
}

}  // namespace
}  // namespace rotunda
