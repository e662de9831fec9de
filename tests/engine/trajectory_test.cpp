#include <fmt/core.h>
#include <gtest/gtest.h>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

constexpr std::array trajectory_shapes{"lissajous", "lorenz", "equations", "path"};

std::string show_with_trajectory(std::string_view shape) {
  return fmt::format(R"({{"layout": "ring8", "source": {{"1": {{
                          "motion": {{"shape": "{}", "period": 4}}}}}}}})",
                     shape);
}

TEST(Trajectory, EveryShapeMovesTheSoundCleanlyAndAlikeAtEveryBlockSize) {
  for (const char* shape : trajectory_shapes) {
    ShowPlayer player(show_with_trajectory(shape), tone_input());
    const double measured = splatter(player.play(4.5).outputs);
    EXPECT_LT(measured, -70) << shape;
    RecordProperty(shape, fmt::format("{:.1f} dB", measured));
    // A source that stayed at the front would reach speakers 1 and 2 alone.
    EXPECT_GT(peak_of(player.output(3)) + peak_of(player.output(8)), 0.01) << shape;
    ShowPlayer other(show_with_trajectory(shape), tone_input(), {.block = 37});
    EXPECT_LT(error_decibels(other.play(4.5).outputs, player.outputs), -120) << shape;
  }
}

TEST(Trajectory, NoEditClicks) {
  for (const auto& [shape, key, value] : {std::array{"lissajous", "size", "1"},
                                          {"lissajous", "x_rate", "2.5"},
                                          {"lissajous", "x_phase", "120"},
                                          {"lissajous", "shape", R"("lorenz")"},
                                          {"lorenz", "rho", "40"},
                                          {"lorenz", "period", "1"},
                                          {"lorenz", "restart", "1"},
                                          {"equations", "dx", R"("-3*y")"},
                                          {"path", "points", "[1, 0, 0, -1, 0, 0]"}}) {
    EXPECT_LT(splatter_of_edit(show_with_trajectory(shape), fmt::format("/source/1/motion/{}", key),
                               value),
              -60)
        << shape << " " << key;
  }
}

}  // namespace
}  // namespace rotunda
