#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "protocol/refusal.h"
#include "tests/measure/player.h"

namespace rotunda {
namespace {

// Source 1 is on speaker 1 of ring4; source 2 is muted, to be followed.
std::string modulated_show(std::string_view modulators) {
  return fmt::format(R"({{"layout": "ring4", "modulator": {{{}}},
      "source": {{"1": {{"azimuth": 45, "gain": -10}}, "2": {{"mute": true}}}}}})",
                     modulators);
}

double decibels_at(const ShowPlayer& player, double seconds) {
  return 2 * power_decibels(player.output(1).at(std::lround(seconds * test_rate)) / 0.5);
}

Vector now_of(ShowPlayer& player, const char* source) {
  const Value now = player.engine().readings()["source"][source]["now"];
  return {now.items()[0].number(), now.items()[1].number(), now.items()[2].number()};
}

TEST(Modulators, EachShapeMovesAGainAboutItsStoredValue) {
  const std::vector<std::pair<const char*, std::array<double, 3>>> shapes{
      {"sine", {0.707, 0.707, -0.707}},
      {"triangle", {0.5, 0.5, -0.5}},
      {"saw", {0.25, 0.75, -0.75}},
      {"square", {1, 1, -1}}};
  for (const auto& [shape, eighths] : shapes) {
    ShowPlayer player(
        modulated_show(fmt::format(
            R"("1": {{"target": "/source/1/gain", "depth": 6, "shape": "{}"}})", shape)),
        {{0.5F}});
    player.play(3);
    for (int index = 0; index < 3; ++index)
      EXPECT_NEAR(decibels_at(player, 0.5 + index), -10 + 6 * eighths[index], 0.06) << shape;
    EXPECT_EQ(player.show()["source"]["1"]["gain"], Value(-10));
  }
}

TEST(Modulators, TheyAddUpFollowEditsAndLetGo) {
  ShowPlayer player(modulated_show(R"(
      "1": {"target": "/master/gain", "depth": -3, "shape": "square", "rate": 0.01},
      "2": {"target": "/master/gain", "depth": 1, "shape": "square", "rate": 0.01, "phase": 180},
      "3": {"target": "/speaker/1/gain", "depth": 100, "shape": "square", "rate": 0.01})"),
                    {{0.25F}});
  const auto level = [&player] {
    return 2 * power_decibels(player.play(0.2).output(1).back() / 0.25);
  };
  EXPECT_NEAR(level(), -10 - 4 + 12, 0.01);  // the speaker's gain stops at its maximum
  player.set("/master/gain", "-5");
  EXPECT_NEAR(level(), -15 - 4 + 12, 0.01);
  player.set("/modulator/3/enabled", "false");
  EXPECT_NEAR(level(), -19, 0.01);
  player.set("/modulator/3", R"({"target": "/modulator/1/depth", "depth": 2, "enabled": true})");
  EXPECT_NEAR(level(), -17, 0.01);
  player.set("/delete", R"("/modulator/*")");
  EXPECT_NEAR(level(), -15, 0.01);
}

TEST(Modulators, ASawTurnsASourceOrAStemRoundCleanly) {
  for (const char* target : {"/source/1/azimuth", "/source/1/node/out/offset"}) {
    ShowPlayer player(modulated_show(fmt::format(
                          R"("1": {{"target": "{}", "depth": 180, "shape": "saw"}})", target)),
                      tone_input());
    EXPECT_NEAR(player.play(1.08).recent_amplitude(4), 0.25 * 0.3162, 1e-3) << target;
    EXPECT_LT(splatter(player.play(3.42).outputs), -70) << target;
  }
  ShowPlayer chopped(
      modulated_show(
          R"("1": {"target": "/source/1/gain", "depth": 20, "shape": "square", "rate": 2})"),
      tone_input());
  EXPECT_LT(splatter(chopped.play(4.5).outputs), -60);
}

TEST(Modulators, FollowersHearLevelAndBrightness) {
  const auto value_for = [](const char* type, double frequency, double amplitude) {
    ShowPlayer player(
        modulated_show(fmt::format(
            R"("1": {{"target": "/source/1/gain", "depth": 10, "type": "{}", "source": 2, "release": 20}})",
            type)),
        {{0.5F}, sine(frequency, amplitude, 1)});
    player.play(0.5);
    EXPECT_NEAR(player.engine().readings()["modulator"]["1"]["value"].number(),
                (decibels_at(player, 0.499) + 10) / 10, 0.01);
    return (decibels_at(player, 0.499) + 10) / 10;
  };
  EXPECT_NEAR(value_for("level", 1000, 0.0316 * std::numbers::sqrt2), 0.5, 0.01);  // -30 dB of 60
  EXPECT_NEAR(value_for("level", 1000, 0), 0, 1e-3);
  EXPECT_NEAR(value_for("brightness", 1000, 0.1), 0.5, 0.01);
  EXPECT_NEAR(value_for("brightness", 3162, 0.01), 0.75, 0.01);
}

TEST(Modulators, ABadTargetIsRefusedAndADeletedOneIsLetGo) {
  ShowPlayer player(modulated_show(R"("1": {"target": "/source/2/spread"})"), tone_input());
  for (const char* target : {R"("/source/1/mute")", R"("/source/9/gain")", R"("/speaker/1/x")",
                             R"("/source/*/gain")", R"("/source/1")"}) {
    EXPECT_THROW(player.set("/modulator/1/target", target), Refusal) << target;
  }
  player.play(0.1).set("/delete", R"("/source/2")");
  EXPECT_EQ(player.play(0.3).show()["modulator"]["1"]["target"], Value(""));
}

TEST(Groups, MembersMoveTurnAndScaleTogether) {
  ShowPlayer player(R"({"layout": "ring4", "group": {"2": {"centre": [0, 1, 0]}}, "source": {
      "1": {"xy": [1, 1], "group": 2}, "2": {"xy": [0, 2], "group": 2}, "3": {"xy": [1, 1]}}})",
                    tone_input());
  player.play(2.5).set("/group/2", R"({"turn": 90, "scale": 2, "offset": [0.5, 0, 1]})");
  EXPECT_LT(splatter(player.play(2).outputs), -60);
  EXPECT_LT(length(now_of(player, "1") - Vector{0.5, 3, 1}), 1e-3);
  EXPECT_LT(length(now_of(player, "2") - Vector{-1.5, 1, 1}), 1e-3);
  EXPECT_EQ(now_of(player, "3"), (Vector{1, 1, 0}));
  player.set("/delete", R"("/group/2")");
  EXPECT_LT(length(now_of(player.play(0.1), "1") - Vector{1, 1, 0}), 1e-3);
}

}  // namespace
}  // namespace rotunda
