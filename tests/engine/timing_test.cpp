#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

TEST(Timing, APointAddsNoLatencyAtAnyBlockSize) {
  const Samples input = white_noise(0.5, 0.1);
  for (const int block : {1, 16, 96, 1024}) {
    ShowPlayer player(R"({"layout": "ring8", "source": {"1": {"azimuth": 22.5}}})", {input},
                      {.block = block});
    EXPECT_EQ(player.play(0.1).output(1), input) << block;
    EXPECT_EQ(peak_of(player.output(2)), 0);
    EXPECT_EQ(player.engine().latency(), 0);
  }
}

TEST(Timing, TheBlockSizeNeverChangesTheSound) {
  const auto perform = [](int block) {
    ShowPlayer player(R"({"layout": "dome13", "speaker": {"2": {"distance": 2}}, "source": {
        "1": {"gain": 12, "elevation": 20, "motion": {"shape": "orbit", "period": 2}},
        "2": {"input": {"type": "pink"}, "template": "stereo", "distance": 1}}})",
                      {white_noise(0.3, 1)}, {.block = block});
    player.play(0.1111).set("/source/1/node", R"({"out": {"in": ["echo.1"]},
        "echo": {"type": "delay", "time": 0.5, "feedback": 0.5}})");
    player.play(0.2345).set("/source/2", R"({"aed": [100, 30, 3], "spread": 0.4, "gain": -3})");
    player.play(0.0101).set("/speaker/3/delay", "7");
    player.play(0.3).set("/delete", R"("/source/2")");
    return player.play(0.3).outputs;
  };
  const Channels expected = perform(128);
  for (const int block : {16, 37, 96, 1024}) {
    EXPECT_LT(error_decibels(perform(block), expected), -100) << block;
  }
}

TEST(Timing, AnOrbitGivesChowningsGainsOnTime) {
  ShowPlayer player(R"({"layout": "ring4", "source": {"1": {"azimuth": -45,
                    "motion": {"shape": "orbit", "period": 4}}}})",
                    {Samples(64, 0.5F)});
  player.play(1);
  for (int frame = 500; frame < 47500; frame += 97) {
    const double angle = std::numbers::pi / 2 * frame / test_rate;  // from speaker 2 to speaker 1
    ASSERT_NEAR(player.output(2)[frame], 0.5 * std::cos(angle), 1e-4) << frame;
    ASSERT_NEAR(player.output(1)[frame], 0.5 * std::sin(angle), 1e-4) << frame;
  }
}

TEST(Timing, AJumpFadesAcrossAtConstantPowerInItsGlideTime) {
  ShowPlayer player(R"({"layout": "ring8", "source": {"1": {"azimuth": 22.5, "glide": 100}}})",
                    {Samples(64, 0.5F)});
  player.play(0.1).set("/source/1/azimuth", "-157.5");
  player.play(0.2);
  for (int frame = 0; frame < 14400; ++frame) {
    ASSERT_NEAR(std::hypot(player.output(1)[frame], player.output(5)[frame]), 0.5, 1e-3) << frame;
  }
  EXPECT_NEAR(player.output(1)[7200], player.output(5)[7200], 1e-3);
  EXPECT_GT(player.output(1)[9400], 0);
  EXPECT_EQ(player.output(1)[9600], 0);
  for (const int between : {2, 3, 4, 6, 7, 8}) EXPECT_EQ(peak_of(player.output(between)), 0);
}

TEST(Timing, AFastStreamOfMovesIsNotLeftBehindAndTheLastOneWins) {
  ShowPlayer player(R"({"layout": "ring4", "source": {"1": {"azimuth": 45}}})",
                    {Samples(64, 0.5F)});
  for (int move = 0; move < 4000; ++move) {
    player.set("/source/1/azimuth", std::to_string(-45 - 0.01 * (move % 2)));
    if (move % 100 == 99) player.play(0.002);
  }
  EXPECT_GT(player.output(2).back(), 0.49);
  player.set("/source/1/azimuth", "135");
  EXPECT_EQ(player.play(0.05).output(4).back(), 0.5F);
}

}  // namespace
}  // namespace rotunda
