#include <fmt/core.h>
#include <gtest/gtest.h>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

constexpr std::string_view point_on_ring = R"({"layout": "ring8", "source": {"1": {}}})";

TEST(Splatter, TheMeasureFailsAHardSwitch) {
  Channels outputs(2, sine(test_tone, 0.25, 4.5));
  EXPECT_LT(splatter(outputs), -130);
  const auto middle = static_cast<int>(2.5003 * test_rate);
  std::fill(outputs[0].begin() + middle, outputs[0].end(), 0);
  std::fill(outputs[1].begin(), outputs[1].begin() + middle, 0);
  EXPECT_GT(splatter(outputs), -40);
}

TEST(Splatter, AnOrbitIsClean) {
  for (const char* layout : {"ring8", "dome13"}) {
    ShowPlayer player(fmt::format(R"({{"layout": "{}", "source": {{"1": {{"elevation": 10,
                                  "motion": {{"shape": "orbit", "period": 4}}}}}}}})",
                                  layout),
                      tone_input());
    EXPECT_LT(splatter(player.play(4.5).outputs), -80) << layout;
  }
}

TEST(Splatter, FourJumpsASecondAreClean) {
  ShowPlayer player(point_on_ring, tone_input());
  for (int jump = 1; jump <= 18; ++jump) {
    player.play(0.25).set("/source/1/azimuth", std::to_string(jump * 137.5));
  }
  EXPECT_LT(splatter(player.outputs), -60);
}

TEST(Splatter, ADragThroughTheCentreIsClean) {
  ShowPlayer player(R"({"layout": "ring8", "source": {"1": {"xy": [-3, 0.1]}}})", tone_input());
  for (int move = 0; move < 270; ++move) {
    player.play(1.0 / 60).set("/source/1/x", std::to_string(-3 + move / 45.0));
  }
  EXPECT_LT(splatter(player.outputs), -80);
}

TEST(Splatter, NoEditClicks) {
  constexpr std::string_view show = R"({"layout": "ring8", "source": {"1": {"node": {
      "trim": {"type": "gain"},
      "echo": {"type": "delay", "in": ["trim.1"], "time": 10, "mix": 0.5},
      "out": {"type": "place", "in": ["echo.1"]},
      "fill": {"type": "direct", "output": 5, "gain": -6}}}}})";
  for (const auto& [address, value] : std::vector<std::pair<std::string, std::string>>{
           {"/source/1/template", R"("stereo")"},
           {"/source/1/node/out/in", R"(["input.1"])"},
           {"/source/1/node/echo/in", R"([""])"},
           {"/source/1/node", R"({"late": {"type": "delay", "time": 100.3},
                                  "out": {"in": ["late.1"]}})"},
           {"/source/1/node", R"({"echo": {"in": ["input.1"]}, "trim": {"in": ["echo.1"]},
                                  "out": {"in": ["trim.1"]}})"},
           {"/source/1/node/echo/type", R"("gain")"},
           {"/source/1/node/echo/time", "0"},
           {"/source/1/node/echo/time", "333.3"},
           {"/source/1/node/echo/feedback", "0.5"},
           {"/source/1/node/trim/invert", "true"},
           {"/source/1/node/out/offset", "[180, 0]"},
           {"/source/1/node/fill/output", "9"},
           {"/source/1/input/channels", "[2]"},
           {"/source/1/mute", "true"},
           {"/source/1/spread", "1"},
           {"/source/1/motion/shape", R"("orbit")"},
           {"/source/2", R"({"azimuth": 90})"},
           {"/delete", R"("/source/1")"},
           {"/delete", R"("/source/1/node/echo")"},
           {"/delete", R"("/speaker/1")"},
           {"/layout", R"("stereo")"},
           {"/layout", R"("dome13")"},
           {"/speaker/1/delay", "20.3"},
           {"/speaker/1/distance", "5"},
           {"/speaker/1/mute", "true"},
           {"/master/gain", "-20"},
           {"/master/mute", "true"}}) {
    EXPECT_LT(splatter_of_edit(show, address, value), -60) << address << " " << value;
  }
}

TEST(Splatter, RewiringFasterThanTheFadesIsClean) {
  ShowPlayer player(point_on_ring, tone_input());
  player.play(2);
  for (int edit = 0; edit < 100; ++edit) {
    player.play(0.01).set("/source/1/template", edit % 2 == 0 ? R"("stereo")" : R"("point")");
  }
  EXPECT_LT(splatter(player.play(1.5).outputs), -60);
}

}  // namespace
}  // namespace rotunda
