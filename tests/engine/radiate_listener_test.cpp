// A radiate node on headphones, in AmbiX and in the room.

#include <gtest/gtest.h>

#include "tests/engine/radiate_show.h"

namespace rotunda {
namespace {

// The source is at the centre, and points to the front.
ShowPlayer listen_from(std::string_view xyz, std::string_view node,
                       std::string_view source = R"("xyz": [0, 0, 0])") {
  return {
      directional_show(
          node, source,
          fmt::format(R"("layout": "ring8", "headphones": {{"mode": "model", "xyz": {}}})", xyz)),
      probe_input()};
}

TEST(RadiateListeners, OnHeadphonesTheListenerIsThePoint) {
  ShowPlayer omni = listen_from("[2, 0, 0]", R"("eta": 1)");
  ShowPlayer walker = listen_from("[0, 2, 0]", R"("eta": 3)");
  omni.play(0.2);
  walker.play(0.1).set("/headphones/xyz", "[2, 0, 0]");
  walker.play(0.4);
  for (int index = 0; index < 3; ++index) {
    const double tone = probe_tones[index];
    const double gain = probe_gain(walker.phones[0], tone) / probe_gain(omni.phones[0], tone);
    EXPECT_NEAR(decibels_over(gain, published_side[index]), 0, 0.05) << tone;
  }

  ShowPlayer close = listen_from("[0, -2, 0]", "");
  ShowPlayer far = listen_from("[0, -8, 0]", "");
  const double ratio =
      probe_gain(far.play(0.2).phones[0], 1000) / probe_gain(close.play(0.2).phones[0], 1000);
  EXPECT_NEAR(ratio, 0.25, 0.002);
}

TEST(RadiateListeners, ASoloIsHeardWhateverTheWeight) {
  ShowPlayer plain = listen_from("[0, -2, 0]", "");
  const double expected = probe_gain(plain.play(0.2).phones[0], 1000);
  for (const char* weight : {R"("weight": 1)", R"("weight": 0)"}) {
    ShowPlayer player = listen_from("[0, -2, 0]", weight, R"("xyz": [0, 0, 0], "solo": true)");
    EXPECT_NEAR(probe_gain(player.play(0.2).phones[0], 1000), expected, 1e-3) << weight;
  }
  plain.set("/source/2", R"({"solo": true, "mute": true})");
  EXPECT_LT(probe_gain(plain.play(0.3).phones[0], 1000), 1e-6);
}

TEST(RadiateListeners, AmbixHearsItFromTheCentreAndOnlyOnce) {
  // 4 m to the left, so the centre is 90 degrees off its axis.
  ShowPlayer player(directional_show("", R"("xyz": [-4, 0, 0])", R"("layout": "ring8")"),
                    probe_input(), {.ambisonic_order = 1});
  player.play(0.2);
  for (int index = 0; index < 3; ++index) {
    const std::array expected{published_side[index] / 4, published_side[index] / 4, 0.0, 0.0};
    for (int channel = 0; channel < 4; ++channel) {
      EXPECT_NEAR(probe_gain(player.ambisonic[channel], probe_tones[index]), expected[channel],
                  5e-4);
    }
  }
  player.set("/source/1/node/out", R"({"eta": 1, "normalise": true, "weight": 0.5})");
  // It now has a point's loss, from the rig's radius of 3 m.
  EXPECT_NEAR(probe_gain(player.play(0.4).ambisonic[0], 4000), 0.75, 2e-3);
}

TEST(RadiateListeners, TheRoomIsFedAndDoesNotFollowTheListener) {
  const auto speakers = [](std::string_view listener, int reverb) {
    ShowPlayer player =
        listen_from(listener, "", fmt::format(R"("xyz": [0, 1, 0], "reverb": {})", reverb));
    return player.play(0.3).outputs;
  };
  const Channels wet = speakers("[2, 1, 0]", 0);
  EXPECT_GT(error_decibels(wet, speakers("[2, 1, 0]", -96)), -20);
  EXPECT_EQ(wet, speakers("[0, -3, 0]", 0));
}

}  // namespace
}  // namespace rotunda
