#include <gtest/gtest.h>

#include "tests/engine/spectral_show.h"

namespace rotunda {
namespace {

TEST(Latency, TheSwitchDelaysOtherSourcesToMatch) {
  ShowPlayer player(R"({"source": {"1": {"template": "spectral", "node": {"out": {"x": -1}}},
                                   "2": {"azimuth": -30}}})",
                    {click(24000, 1), click(24000, 1)});
  const int latency = loudest_frame(player.play(1).output(1)) - 24000;
  EXPECT_EQ(loudest_frame(player.output(2)), 24000);
  EXPECT_EQ(player.engine().input_latencies(),
            (std::vector<std::pair<int, int>>{{latency, latency}, {0, 0}}));

  player.set("/master/match_latency", "true");
  EXPECT_EQ(loudest_frame(player.forget().play(1).output(2)), 24000 + latency);
  EXPECT_EQ(player.engine().input_latencies()[1].first, latency);
  player.set("/source/1/node/out/fft", "512");
  player.forget().play(1);
  EXPECT_LT(loudest_frame(player.output(1)), 24000 + latency);
  EXPECT_EQ(loudest_frame(player.output(2)), loudest_frame(player.output(1)));
  player.set("/delete", R"("/source/1")");
  EXPECT_EQ(loudest_frame(player.forget().play(1).output(2)), 24000);
}

TEST(Latency, TheSwitchDoesNotClick) {
  EXPECT_LT(splatter_of_edit(R"({"source": {"1": {}, "2": {"template": "spectral"}}})",
                             "/master/match_latency", "true"),
            -60);
}

TEST(Latency, NoEditLeavesAHoleWhileANewPathFills) {
  const std::vector<std::array<std::string, 3>> edits{
      {R"("template": "point")", "/source/1/template", R"("spectral")"},
      {R"("template": "point")", "/source/1/template", R"("upmix")"},
      {R"("template": "point")", "/source/1/template", R"("stereo")"},
      {R"("template": "point")", "/source/1/node",
       R"({"tone": {"type": "eq"}, "out": {"in": ["tone.1"]}})"},
      {R"("template": "upmix")", "/source/1/node/split/fft", "8192"},
      {R"("template": "upmix")", "/source/1/template", R"("point")"},
      {R"("template": "spectral")", "/source/1/node/out/fft", "8192"},
      {R"("template": "spectral")", "/source/1/template", R"("point")"},
      {R"("template": "point")", "/source/2/node/out/fft", "8192"}};
  for (const char* matched : {"false", "true"}) {
    for (const auto& [source, address, value] : edits) {
      ShowPlayer player(fmt::format(R"({{"layout": "ring8", "master": {{"match_latency": {}}},
          "source": {{"1": {{{}}}, "2": {{"template": "spectral"}}}}}})",
                                    matched, source),
                        {white_noise(0.3, 1)});
      player.play(0.3).set(address, value);
      player.play(0.7);
      // Half way through a fade between unlike signals, the power is halved.
      for (int window = 25; window < 99; ++window) {
        const double level =
            power_decibels(total_power(player.outputs, window * 0.01, window * 0.01 + 0.01) / 0.03);
        ASSERT_NEAR(level, 0, 4.5)
            << source << " " << address << " " << value << " " << matched << " at " << window;
      }
    }
  }
}

constexpr std::string_view three_way_split = R"({"source": {"1": {"node": {
    "split": {"type": "bands", "outlets": 3},
    "low": {"type": "direct", "in": ["split.1"], "output": 1},
    "middle": {"type": "direct", "in": ["split.2"], "output": 2},
    "high": {"type": "direct", "in": ["split.3"], "output": 3},
    "sum": {"type": "mix", "in": ["split.1", "split.2", "split.3"]},
    "whole": {"type": "direct", "in": ["sum.1"], "output": 4},
    "dry": {"type": "direct", "output": 5}}}}})";

TEST(BandsNode, OutletsSumToTheInputAndADryPathWaitsForThem) {
  const Samples input = white_noise(0.3, 1);
  ShowPlayer player(three_way_split, {input});
  player.play(0.3).set("/source/1/node/split/route", "[3, 1, 2.5, 1]");
  player.play(0.7);
  const Samples expected = delayed(input, player.engine().latency());
  EXPECT_LT(error_decibels({player.output(4)}, {expected}), -100);
  EXPECT_EQ(player.output(5), expected);
}

TEST(BandsNode, EachBandGoesWhereItIsRouted) {
  ShowPlayer player(three_way_split, {sine(200, 0.25, 1)});
  EXPECT_NEAR(player.play(0.3).recent_amplitude(1, 200), 0.25, 1e-3);
  player.set("/source/1/node/split/route", "2.75");
  EXPECT_NEAR(player.play(0.5).recent_amplitude(1, 200), 0, 1e-4);
  EXPECT_NEAR(player.recent_amplitude(2, 200), 0.0625, 1e-4);
  EXPECT_NEAR(player.recent_amplitude(3, 200), 0.1875, 1e-4);
}

TEST(Latency, TheBlockSizeNeverChangesASpectralSound) {
  const auto perform = [](int block) {
    ShowPlayer player(spectral_show("dome13", R"("preset": "rain", "spin": 0.5)"),
                      {white_noise(0.3, 1)}, {.block = block});
    player.play(0.2111).set("/source/1/node/out/pattern", R"("self")");
    player.play(0.1234).set("/source/1/node/more", R"({"type": "scatter", "preset": "fan"})");
    player.play(0.1234).set("/delete", R"("/source/1/node/out")");
    player.play(0.25).set("/source/1/node/more/spin", "2");
    return player.play(0.4).outputs;
  };
  const Channels expected = perform(128);
  for (const int block : {16, 96, 1024})
    EXPECT_LT(error_decibels(perform(block), expected), -100) << block;
}

}  // namespace
}  // namespace rotunda
