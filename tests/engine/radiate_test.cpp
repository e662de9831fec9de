// What a still radiate node sounds like.

#include <gtest/gtest.h>

#include "mix/rig.h"
#include "nodes/radiate/parameters.h"
#include "protocol/refusal.h"
#include "tests/engine/radiate_show.h"

namespace rotunda {
namespace {

ShowPlayer& settle(ShowPlayer& player) { return player.play(0.4); }

TEST(Radiate, RendersThePublishedFiguresAtAnyRate) {
  for (const double rate : {44100, 48000, 96000}) {
    ShowPlayer wide(directional_show(R"("eta": 3)"), probe_input(rate), {.rate = rate});
    ShowPlayer sharp(directional_show(R"("eta": 8)"), probe_input(rate), {.rate = rate});
    wide.play(0.25);
    sharp.play(0.25);
    double worst = 0;
    for (int index = 0; index < 3; ++index) {
      const double tone = probe_tones[index];
      // Every speaker is 2 m off, which halves it.
      const auto error = [&](const ShowPlayer& player, int speaker, double figure) {
        return std::abs(decibels_over(probe_gain(player.output(speaker), tone, rate), figure / 2));
      };
      worst = std::max({worst, error(wide, 1, 1), error(wide, 4, 1),
                        error(wide, 3, published_side[index]),
                        error(sharp, 2, published_sharp[index])});
    }
    EXPECT_LT(worst, 0.05) << rate;
    RecordProperty(fmt::format("decibels_at_{}", rate), fmt::format("{:.4f}", worst));
  }
}

TEST(Radiate, FallsAsOneOverDistanceAndIsBoundedNearASpeaker) {
  for (const auto& [metres, gain] : {std::pair{0.0, 1.0}, {0.5, 1}, {2, 0.5}, {8, 0.125}}) {
    ShowPlayer player(directional_show("", fmt::format(R"("xyz": [0, {}, 0])", 2 - metres),
                                       R"("speaker": {"1": {"xyz": [0, 2, 0]}})"),
                      probe_input());
    EXPECT_NEAR(probe_gain(player.play(0.2).output(1), 4000), gain, 1e-3) << metres;
  }
}

TEST(Radiate, IsNeverLouderInAllThanAPoint) {
  ShowPlayer player(
      directional_show(R"("eta": 1, "near": 100)", R"("xyz": [1, 2, 0])", R"("layout": "dome13")"),
      tone_input());
  EXPECT_NEAR(total_power(player.play(0.35).outputs, 0.1, 0.35), 0.25 * 0.25 / 2, 1e-4);
}

TEST(Radiate, TurnsTiltsAndLosesItsRear) {
  ShowPlayer player(directional_show(R"("rear": 12)"), probe_input());
  EXPECT_NEAR(decibels_over(probe_gain(settle(player).output(4), 4000), 0.5), -12, 0.02);
  EXPECT_NEAR(probe_gain(player.output(3), 4000), published_side[1] / 2, 1e-3);
  player.set("/source/1/node/out/azimuth", "90");
  EXPECT_NEAR(probe_gain(settle(player).output(3), 10000), 0.5, 1e-3);
  player.set("/source/1/node/out/elevation", "90");
  EXPECT_NEAR(probe_gain(settle(player).output(3), 10000), published_side[2] / 2, 1e-3);
}

TEST(Radiate, ALineIsTheSumOfItsMonopoles) {
  ShowPlayer player(directional_show(R"("kind": "line", "elements": 5, "spacing": 0.06)",
                                     R"("xyz": [0, -0.5, 0])"),
                    probe_input());
  player.play(0.2);
  for (const auto& [channel, at] : main_speakers_of(player.show()["speaker"])) {
    for (const double tone : probe_tones) {
      std::complex<double> sum;
      for (const double x : {-0.12, -0.06, 0.0, 0.06, 0.12}) {
        const double metres = std::hypot(at.x - x, at.y + 0.5);
        sum += std::polar(1 / metres, -2 * std::numbers::pi * tone * metres / 343);
      }
      EXPECT_NEAR(decibels_over(probe_gain(player.outputs[channel], tone), std::abs(sum) / 5), 0,
                  0.1)
          << channel << " at " << tone;
    }
  }
}

TEST(Radiate, APaletteHasItsShapesAndBlendsBetweenThem) {
  // Out of order. 4 kHz is half way from the cardioid to the dipole.
  ShowPlayer player(directional_show(R"("kind": "palette", "eta": 2,
      "shape1": "beam", "frequency1": 9000, "shape2": "omni", "frequency2": 1500,
      "shape3": "dipole", "frequency3": 8000, "shape4": "cardioid", "frequency4": 2000)"),
                    probe_input());
  player.play(0.2);
  const std::array<std::array<double, 3>, 4> expected{
      {{1, 1, 1}, {1, 0.8995, 0.7578}, {1, 0.25, 0.0625}, {1, 0.5, 0}}};
  for (int channel = 0; channel < 4; ++channel) {
    for (int index = 0; index < 3; ++index) {
      EXPECT_NEAR(2 * probe_gain(player.outputs[channel], probe_tones[index]),
                  expected[channel][index], 2e-3)
          << channel << " at " << probe_tones[index];
    }
  }
}

TEST(Radiate, NormalisedItKeepsItsPowerAndAnEvenBass) {
  const std::string show =
      directional_show(R"("eta": 9, "azimuth": 70, "normalise": true, "even_below": 200)",
                       R"("xyz": [-1.2, 2, 0])", R"("layout": "5.1")");
  for (const char* weight : {"1", "0.4"}) {
    ShowPlayer player(show, probe_input());
    player.set("/source/1/node/out/weight", weight);
    settle(player);
    for (const double tone : probe_tones) {
      double power = 0;
      for (const Samples& output : player.outputs) power += std::pow(probe_gain(output, tone), 2);
      EXPECT_NEAR(power_decibels(power), 0, 0.05) << weight << " at " << tone;
    }
  }
  ShowPlayer bass(show, {sine(100, 0.1, 0.1)});
  EXPECT_NEAR(probe_gain(bass.play(0.2).output(1), 100), std::sqrt(0.2), 1e-3);
  EXPECT_NEAR(probe_gain(bass.output(2), 100), std::sqrt(0.2), 1e-3);
}

TEST(Radiate, WeightBlendsWithThePanCurveAndCompareUndoesBoth) {
  ShowPlayer player(
      directional_show(R"("eta": 1, "weight": 0.25, "pan": [0.5], "automix": true, "path_y": [-3])",
                       R"("xyz": [0, 3, 0])", R"("layout": "stereo")"),
      probe_input());
  settle(player);
  const double angle = 1.5 * std::numbers::pi / 4;
  EXPECT_NEAR(probe_gain(player.output(1), 4000), 0.25 / 3 + 0.75 * std::cos(angle), 1e-3);
  EXPECT_NEAR(probe_gain(player.output(2), 4000), 0.25 / 3 + 0.75 * std::sin(angle), 1e-3);
  player.set("/automix/compare", "true");
  EXPECT_NEAR(probe_gain(settle(player).output(1), 4000), std::sqrt(0.5), 1e-3);
  EXPECT_NEAR(probe_gain(player.output(2), 4000), std::sqrt(0.5), 1e-3);

  // On ring4, speaker 1 is 45 degrees to the left.
  ShowPlayer ring(directional_show(R"("weight": 0, "pan": [-0.5], "width": 90)",
                                   R"("xyz": [0, 3, 0])", R"("layout": "ring4")"),
                  probe_input());
  EXPECT_NEAR(probe_gain(ring.play(0.2).output(1), 1000), 1, 1e-3);
}

// The optimiser trusts the pure function, which shares none of the node's sums.
TEST(Radiate, SoundsAsThePureFunctionSays) {
  for (const char* kind : {"eta", "line", "palette"}) {
    for (const char* normalise : {"false", "true"}) {
      ShowPlayer player(
          directional_show(fmt::format(R"("kind": "{}", "normalise": {}, "eta": 4.3, "rear": 7,
              "azimuth": -50, "elevation": 20, "even_below": 700, "near": 2, "fft": 8192)",
                                       kind, normalise),
                           R"("xyz": [0.7, 1.1, 0.3])", R"("layout": "dome13")"),
          probe_input());
      player.play(0.45);
      Radiator radiator = radiator_of(
          make_settings(radiate_parameters, player.show()["source"]["1"]["node"]["out"]));
      radiator.position = {0.7, 1.1, 0.3};
      const std::vector<Speaker> speakers = main_speakers_of(player.show()["speaker"]);
      std::vector<double> gains(speakers.size());
      for (const double tone : probe_tones) {
        radiated_gains(radiator, speakers, tone, {}, gains);
        for (std::size_t index = 0; index < gains.size(); ++index) {
          EXPECT_NEAR(probe_gain(player.outputs[speakers[index].channel], tone), gains[index], 3e-3)
              << kind << " " << normalise << " at " << tone;
        }
      }
    }
  }
}

TEST(Radiate, IsAsLateAsItSaysAndFollowsItsLevels) {
  const Samples noise = white_noise(0.2, 0.2);
  ShowPlayer player(directional_show(R"("gain": -4)", R"("xyz": [0, 0, 0], "gain": -2)"), {noise});
  ASSERT_EQ(player.engine().latency(), 2496);
  Samples expected = delayed(noise, 2496);
  for (float& sample : expected) sample *= 0.5F * std::pow(10.0F, -6.0F / 20);
  EXPECT_LT(error_decibels({player.play(0.2).output(1)}, {expected}), -90);
  player.set("/source/1/mute", "true");
  EXPECT_EQ(total_power(player.play(0.3).outputs, 0.4, 0.5), 0);
  EXPECT_THROW(player.set("/source/1/node/out/kind", R"("horn")"), Refusal);
}

}  // namespace
}  // namespace rotunda
