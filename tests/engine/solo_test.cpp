#include <gtest/gtest.h>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

TEST(Solo, OfAStemOrASpeakerIsHeardAloneAndLeavesTheRigAsItIs) {
  ShowPlayer player(R"({"headphones": {"mode": "model"}, "source": {"1": {"template": "stereo",
                        "input": {"channels": [1, 2]}}}})",
                    {sine(400, 0.25, 1), sine(700, 0.25, 1)});
  const auto expect_heard = [&player](bool left, bool right) {
    player.forget().play(0.5);
    for (const auto& [frequency, heard] : {std::pair{400, left}, {700, right}}) {
      const double amplitude = tone_amplitude(between(player.phones[0], 0.4, 0.5), frequency);
      EXPECT_TRUE(heard ? amplitude > 0.05 : amplitude < 1e-5)
          << frequency << " Hz at " << amplitude;
    }
    EXPECT_NEAR(player.recent_amplitude(1, 400), 0.25, 1e-4);
  };
  expect_heard(true, true);
  player.set("/source/1/node/left/solo", "true");
  expect_heard(true, false);
  player.set(
      "/",
      R"({"source": {"1": {"node": {"left": {"solo": false}}}}, "speaker": {"2": {"solo": true}}})");
  expect_heard(false, true);
  player.set("/speaker/2/solo", "false");
  expect_heard(true, true);
}

}  // namespace
}  // namespace rotunda
