// Where things are heard on headphones, and how loud.

#include <gtest/gtest.h>

#include <numeric>

#include "mix/headphones/parameters.h"
#include "tests/engine/headphone_show.h"

namespace rotunda {
namespace {

class HeadphoneModes : public testing::TestWithParam<const char*> {};

TEST_P(HeadphoneModes, TheHeadTurnsAndMovesTheRightWay) {
  ShowPlayer player = headphone_player(GetParam(), headphone_clicks());
  const auto heard = [&player](Vector source, const char* xyz, const char* ypr) {
    player.set("/headphones", fmt::format(R"({{"xyz": {}, "ypr": {}}})", xyz, ypr));
    click_from(player, source);
    player.play(0.2);
    return click_from(player, source);
  };
  // 1 for left and -1 for right, when both cues agree.
  const auto side = [](const Channels& ears) {
    const double level = left_over_right(ears);
    const double delay = interaural_delay(ears);
    return level > 3 && delay > 300 ? 1 : level < -3 && delay < -300 ? -1 : 0;
  };
  const Vector ahead = to_vector({22.5, 0, 3});
  EXPECT_EQ(side(heard({-3, 0, 0}, "[0, 0, 0]", "[0, 0, 0]")), 1);
  EXPECT_EQ(side(heard({3, 0, 0}, "[0, 0, 0]", "[0, 0, 0]")), -1);
  EXPECT_EQ(side(heard(ahead, "[0, 0, 0]", "[100, 0, 0]")), -1);
  EXPECT_EQ(side(heard(ahead, "[-3, 2.5, 0]", "[0, 0, 0]")), -1);
  // Looking up puts what is ahead under the chin; tilting right then turns the right ear to it.
  EXPECT_EQ(side(heard(ahead, "[0, 0, 0]", "[22.5, 90, 0]")), 0);
  EXPECT_EQ(side(heard(ahead, "[0, 0, 0]", "[22.5, 90, 80]")), -1);
  // Stepping back to twice the distance.
  const double near = ears_decibels(heard(ahead, "[0, 0, 0]", "[0, 0, 0]"));
  EXPECT_NEAR(ears_decibels(heard(ahead, "[1.148, -2.772, 0]", "[0, 0, 0]")), near - 6.02, 0.1);
}

TEST_P(HeadphoneModes, TheBlockSizeChangesNothing) {
  const auto play = [](int block) {
    ShowPlayer player =
        headphone_player(GetParam(), {white_noise(0.1, 0.3)},
                         R"({"motion": {"shape": "orbit", "period": 1}})", {.block = block});
    player.play(0.1).set("/headphones", R"({"ypr": [10, 5, 0], "xyz": [0.2, 0, 0]})");
    return player.play(0.2).phones;
  };
  EXPECT_LT(error_decibels(play(37), play(1024)), -120);
}

TEST_P(HeadphoneModes, SoloIsHeardAloneAndLeavesTheRig) {
  ShowPlayer player = headphone_player(GetParam(), {sine(500, 0.1, 1), sine(2000, 0.1, 1)});
  player.set("/source/2", R"({"aed": [-22.5, 0, 3], "template": "spectral"})");
  player.set("/source/2/node/out/amount", "0");
  const auto heard = [&player](double frequency) {
    return tone_amplitude(std::span(player.phones[1]).last(4800), frequency);
  };
  player.play(0.5);
  const std::array both{heard(500), heard(2000)};
  EXPECT_GT(std::min(both[0], both[1]), 0.01);
  for (const int soloed : {0, 1}) {
    player.set("/source/1/solo", soloed == 0 ? "true" : "false");
    player.set("/source/2/solo", soloed == 1 ? "true" : "false");
    player.play(0.3);
    EXPECT_NEAR(heard(soloed == 0 ? 500 : 2000) / both[soloed], 1, 0.06);
    EXPECT_LT(heard(soloed == 0 ? 2000 : 500), 1e-5);
    EXPECT_NEAR(player.recent_amplitude(1, 500), 0.1, 1e-3);
    EXPECT_NEAR(player.recent_amplitude(2, 2000), 0.1, 1e-3);
  }
}

TEST_P(HeadphoneModes, AClickComesAboutAMillisecondAfterTheLatency) {
  ShowPlayer player = headphone_player(GetParam(), headphone_clicks());
  const int late = loudest_frame(player.play(0.1).phones[0]) - 100 - headphone_latency;
  EXPECT_NEAR(late, 48, 16);
}

INSTANTIATE_TEST_SUITE_P(Modes, HeadphoneModes, testing::Values("rig", "hrtf", "model"));

TEST(Headphones, OffIsSilent) {
  ShowPlayer player = headphone_player("off", tone_input());
  EXPECT_EQ(peak_of(player.play(0.1).phones[0]), 0);
  player.set("/headphones/mode", R"("model")");
  EXPECT_GT(peak_of(player.play(0.2).phones[0]), 0.1);
  player.set("/headphones/mode", R"("off")");
  EXPECT_EQ(peak_of(player.play(0.15).forget().play(0.2).phones[0]), 0);
}

TEST(Headphones, TheModelHasWoodworthsDelayAndAOnePoleShadow) {
  ShowPlayer player = headphone_player("model", headphone_clicks());
  // The pole has a phase of its own, which is taken out.
  const auto far_over_near = [&player](double azimuth, double frequency) {
    const Channels ears = click_from(player, to_vector({azimuth, 0, 3}));
    const std::complex<double> pole(1, std::sin(radians(azimuth)) * frequency / 1500);
    return pole * response_at(ears[1], frequency) / response_at(ears[0], frequency);
  };
  const auto microseconds = [&](double azimuth) {
    return -1e6 * std::arg(far_over_near(azimuth, 400)) / (2 * std::numbers::pi * 400);
  };
  EXPECT_NEAR(microseconds(90), 656, 1);
  EXPECT_NEAR(microseconds(30), 261, 1);
  EXPECT_NEAR(std::abs(far_over_near(90, 6000)), (3 - 0.0875) / (3 + 0.0875), 0.005);
  player.set("/headphones/head_width", "0.2");
  player.play(0.1);
  EXPECT_NEAR(microseconds(90), 749.5, 1);
}

TEST(Headphones, SpreadAndTheMiddleOfTheHeadHaveNoSide) {
  ShowPlayer player = headphone_player("hrtf", headphone_clicks());
  EXPECT_LT(error_decibels(click_from(player, {-0.005, 0, 0}), click_from(player, {0.005, 0, 0})),
            -50);
  player.set("/source/1/spread", "1");
  const Channels ears = click_from(player, {-3, 0, 0});
  EXPECT_NEAR(left_over_right(ears), 0, 0.1);
  const double product = std::inner_product(ears[0].begin(), ears[0].end(), ears[1].begin(), 0.0);
  EXPECT_LT(std::abs(product / ears[0].size() / mean_power(ears[0])), 0.2);
}

TEST(Headphones, SubsAreHeardWhereTheyStand) {
  ShowPlayer player =
      headphone_player("rig", headphone_clicks(),
                       R"({"node": {"out": {"type": "direct", "in": ["input.1"], "output": 9}}})");
  player.set("/speaker/9", R"({"kind": "sub", "xyz": [4, 0, 0]})");
  EXPECT_LT(left_over_right(player.play(0.2).forget().play(0.1).phones), -6);
}

// Of pink noise from 63 Hz to 16 kHz, from evenly spaced azimuths: the power in both ears together,
// in dB over the source's own.
double loudness_all_round(ShowPlayer& player, double rate, int count) {
  double power = 0;
  for (int place = 0; place < count; ++place) {
    const Vector position = to_vector({22.5 + 360.0 * place / count, 0, 3});
    click_from(player, position);
    for (const Samples& ear : click_from(player, position)) {
      for (int index = 0; index < 96; ++index) {
        power += std::norm(response_at(ear, 63 * std::exp2((index + 0.5) / 12), rate));
      }
    }
  }
  return power_decibels(power / (count * 96) / 0.25);
}

TEST(Headphones, LoudnessMatchesBetweenModesFilesAndRates) {
  for (const double rate : {48000, 96000}) {
    ShowPlayer player = headphone_player("off", headphone_clicks(rate), "{}", {.rate = rate});
    for (const std::string_view file : {"", "delays.sofa"}) {
      for (const std::string_view mode : {"model", "hrtf", "rig"}) {
        player.set("/headphones", fmt::format(R"({{"mode": "{}", "sofa": "{}"}})", mode, file));
        // How two speakers add up is the head's own affair, so the made-up one faces each alone.
        const int count = mode == "rig" && !file.empty() ? 8 : 13;
        EXPECT_NEAR(loudness_all_round(player, rate, count), 0, 1) << mode << file << rate;
      }
    }
  }
}

}  // namespace
}  // namespace rotunda
