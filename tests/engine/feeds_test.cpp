// Downmixes, delay speakers, sends and disabled speakers.

#include "tests/engine/tuning_show.h"

namespace rotunda {
namespace {

TEST(Feeds, DownmixesTakeTheMainsBeforeTheirTuning) {
  ShowPlayer player(R"({"speaker": {
      "1": {"azimuth": 30, "gain": -20, "invert": true}, "2": {"azimuth": -30}, "3": {"azimuth": 0},
      "4": {"kind": "sub", "feed": "mono", "feed_gain": -20},
      "5": {"kind": "aux", "feed": "left"}, "6": {"kind": "aux", "feed": "right"},
      "7": {"kind": "aux"}}, "source": {"1": {}}})",
                    tone_input());
  const double half = 0.25 * std::sqrt(0.5);
  for (const auto& [azimuth, left, right] :
       {std::array{30.0, 0.25, 0.0}, {0.0, half, half}, {-30.0, 0.0, 0.25}}) {
    player.set("/source/1/azimuth", std::to_string(azimuth));
    EXPECT_NEAR(player.play(0.2).recent_amplitude(4), 0.025, 1e-5) << azimuth;
    EXPECT_NEAR(player.recent_amplitude(5), left, 1e-4) << azimuth;
    EXPECT_NEAR(player.recent_amplitude(6), right, 1e-4) << azimuth;
  }
  EXPECT_EQ(peak_of(player.output(7)), 0);
}

TEST(Feeds, ADelaySpeakerPlaysAsItsMainsSoundPassesIt) {
  for (const char* follows : {"[1]", "[]", "[3, 99]"}) {
    ShowPlayer player(fmt::format(R"({{"speaker": {{
        "1": {{"xyz": [-3, 4, 0], "delay": 2}}, "2": {{"xyz": [6, 8, 0]}},
        "3": {{"xyz": [-3, -16, 0], "kind": "aux", "feed": "follow", "follows": {}, "delay": 10}}}},
        "rig": {{"radius": 5}}, "source": {{"1": {{"xyz": [-3, 4, 0]}}}}}})",
                                  follows),
                      {click(0, 1)});
    player.play(0.2);
    const Response follower = output_response(player.output(3), 2);
    EXPECT_NEAR(delay_of(follower / output_response(player.output(1), 2), 2),
                (20 / 343.0 + 0.01) * test_rate, 0.01);
    EXPECT_NEAR(decibels_of(follower), 0, 0.01);
    player.set("/source/1", R"({"xyz": [6, 8, 0], "rolloff": 0, "air": "off"})");
    EXPECT_LT(peak_of(player.play(0.7).forget().play(0.3).output(3)), 1e-4);
    EXPECT_GT(peak_of(player.output(2)), 0.4);
  }
}

TEST(Sends, FollowTheFaderAndNotThePlace) {
  ShowPlayer player(R"({"speaker": {"1": {}, "2": {"kind": "aux"}, "3": {"kind": "sub"}},
                        "source": {"1": {"send": {"2": {"gain": -20}, "9": {}}}}})",
                    tone_input());
  EXPECT_NEAR(player.play(0.2).recent_amplitude(2), 0.025, 1e-5);
  EXPECT_EQ(peak_of(player.output(3)), 0);
  player.set("/source/1/send/3/gain", "0");
  player.set("/source/1", R"({"gain": -20, "aed": [120, 0, 30]})");
  EXPECT_NEAR(player.play(0.2).recent_amplitude(2), 0.0025, 1e-6);
  EXPECT_NEAR(player.recent_amplitude(3), 0.025, 1e-5);
  player.set("/source/1/send/2/mute", "true");
  player.set("/speaker/9", R"({"kind": "aux"})");
  player.set("/delete", R"("/source/1/send/3")");
  EXPECT_EQ(player.play(0.2).recent_amplitude(2), 0);
  EXPECT_EQ(player.recent_amplitude(3), 0);
  EXPECT_NEAR(player.recent_amplitude(9), 0.025, 1e-5);
  player.set("/delete", R"("/source/1")");
  player.set("/source/1", "{}");
  EXPECT_EQ(player.play(0.4).recent_amplitude(9), 0);
}

TEST(Sends, AreInTimeWithASpectralSourcesSpeakers) {
  ShowPlayer player(R"({"speaker": {"1": {}, "2": {"kind": "aux"}},
                        "source": {"1": {"template": "spectral", "send": {"2": {}}}}})",
                    {click(5000, 1)});
  EXPECT_GT(loudest_frame(player.play(0.3).output(1)), 5000);
  EXPECT_EQ(loudest_frame(player.output(2)), loudest_frame(player.output(1)));
}

TEST(Feeds, ReachTheHeadphonesOnlyBySolo) {
  const auto play = [](std::string_view aux) {
    ShowPlayer player(fmt::format(R"({{"headphones": {{"mode": "rig"}}, "source": {{"1": {{}}}},
                                  "speaker": {{"1": {{}}, "2": {{"kind": "aux", {}}}}}}})",
                                  aux),
                      tone_input());
    return total_power(player.play(0.3).phones, 0.2, 0.3);
  };
  const double plain = play(R"("feed": "none")");
  EXPECT_EQ(play(R"("feed": "mono")"), plain);
  EXPECT_NEAR(power_decibels(play(R"("feed": "mono", "feed_gain": -20, "solo": true)") / plain),
              -20, 0.5);
}

TEST(Disabling, SoundsAsIfTheSpeakerWereNotThere) {
  for (const char* source :
       {R"({"panner": "vbap"})", R"({"panner": "dbap"})", R"({"panner": "ambisonic"})",
        R"({"panner": "box"})", R"({"panner": "wfs", "distance": 5})",
        R"({"template": "spectral"})", R"({"template": "directional"})",
        R"({"template": "ambisonic"})", R"({"reverb": 0})"}) {
    const auto play = [source](const std::string& address, std::string_view value) {
      ShowPlayer player(fmt::format(R"({{"layout": "ring8", "source": {{"1": {}}}}})", source),
                        {white_noise(0.2, 1)});
      player.set("/source/1/azimuth", "22.5");
      EXPECT_GT(peak_of(player.play(0.15).output(1)), 0.001) << source;
      player.set(address, value);
      return player.play(0.2).forget().play(0.1).outputs;
    };
    const Channels disabled = play("/speaker/1/enabled", "false");
    EXPECT_EQ(peak_of(disabled[0]), 0) << source;
    EXPECT_EQ(disabled, play("/delete", R"("/speaker/1")")) << source;
  }
}

TEST(Disabling, HandsOverTheWholeShareAndRealignsNothing) {
  ShowPlayer player(R"({"speaker": {"1": {"aed": [0, 0, 6]}, "2": {"azimuth": 40},
                                    "3": {"azimuth": -40}},
                        "rig": {"radius": 6}, "source": {"1": {}}})",
                    tone_input());
  player.play(0.1).set("/speaker/1/enabled", "false");
  EXPECT_EQ(player.play(0.3).recent_amplitude(1), 0);
  for (const int neighbour : {2, 3})
    EXPECT_NEAR(player.recent_amplitude(neighbour), 0.25 * std::sqrt(0.5) * 3 / 6, 1e-4);
  player.set("/speaker/1/enabled", "true");
  EXPECT_NEAR(player.play(0.3).recent_amplitude(1), 0.25, 1e-4);
}

}  // namespace
}  // namespace rotunda
