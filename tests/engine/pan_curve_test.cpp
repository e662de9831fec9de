#include <gtest/gtest.h>

#include "tests/engine/unmask_show.h"

namespace rotunda {
namespace {

double tone_pan(const ShowPlayer& player, double hertz = test_tone) {
  return pan_of(player.recent_amplitude(1, hertz), player.recent_amplitude(2, hertz));
}

TEST(PanCurve, IsAConstantPowerPanWithEveryPanner) {
  for (const char* panner : {R"("vbap")", R"("dbap")", R"("ambisonic")", R"("wfs")", R"("box")"}) {
    ShowPlayer player(unmask_show({R"("pattern": "curve", "pan": [0.6])"}), tone_input());
    player.set("/source/1/panner", panner);
    player.play(0.3);
    EXPECT_NEAR(player.recent_amplitude(1), 0.25 * std::cos(0.4 * std::numbers::pi), 1e-3)
        << panner;
    EXPECT_NEAR(player.recent_amplitude(2), 0.25 * std::sin(0.4 * std::numbers::pi), 1e-3)
        << panner;
  }
}

TEST(PanCurve, HasTheSameFrequencyAxisAtEveryRate) {
  for (const double rate : {44100, 96000}) {
    for (const double hertz : {400, 3000, 15000}) {
      ShowPlayer player(unmask_show({R"("pattern": "curve", "pan": [-1, 1])"}),
                        {sine(hertz, 0.25, 1, rate)}, {.rate = rate});
      const double share = std::log(1 + 0.00437 * hertz) / std::log(1 + 0.00437 * 22050);
      EXPECT_NEAR(tone_pan(player.play(0.3), hertz), 2 * share - 1, 0.015) << hertz << " " << rate;
    }
  }
}

TEST(PanCurve, AmountsScaleItAndCompareAndPinnedTakeItHome) {
  ShowPlayer player(unmask_show({R"("pattern": "curve", "pan": [-0.8], "amount": 0.5)"}),
                    tone_input());
  const auto pan_after = [&](const char* address, const char* value) {
    player.set(address, value);
    player.play(0.4);
    EXPECT_NEAR(std::hypot(player.recent_amplitude(1), player.recent_amplitude(2)), 0.25, 1e-3);
    return tone_pan(player);
  };
  EXPECT_NEAR(pan_after("/automix/amount", "0.5"), -0.2, 1e-3);
  EXPECT_NEAR(pan_after("/automix/compare", "true"), 0, 1e-3);
  // By the tangent law, 15 degrees right between speakers at 30.
  const double ratio = std::tan(std::numbers::pi / 12) / std::tan(std::numbers::pi / 6);
  const double home = pan_of(1 - ratio, 1 + ratio);
  EXPECT_NEAR(pan_after("/source/1/azimuth", "-15"), home, 1e-3);
  EXPECT_NEAR(pan_after("/automix/compare", "false"), home - 0.2 * (1 - home), 1e-3);
  EXPECT_NEAR(pan_after("/source/1/node/out/pinned", "true"), home, 1e-3);
}

TEST(PanCurve, IsAnAzimuthAboutTheSourceOnALargerRig) {
  const std::string show =
      unmask_show({R"("pattern": "curve", "pan": [0.5], "width": 80)"}, "ring8");
  ShowPlayer curve(show, tone_input());
  curve.set("/source/1/azimuth", "100");
  ShowPlayer point(R"({"layout": "ring8", "source": {"1": {"aed": [60, 0, 3]}}})", tone_input());
  curve.play(0.3);
  point.play(0.3);
  for (int speaker = 1; speaker <= 8; ++speaker)
    EXPECT_NEAR(curve.recent_amplitude(speaker), point.recent_amplitude(speaker), 1e-3) << speaker;
}

TEST(PanCurve, ReachesTheHeadphonesAndTheAmbisonicBus) {
  ShowPlayer player(unmask_show({R"("pattern": "curve", "pan": [-0.9])"}, "ring8"),
                    {sine(3000, 0.25, 1)}, {.ambisonic_order = 1});
  player.set("/headphones/mode", R"("model")");
  player.play(0.4);
  const auto power = [](const Samples& samples) { return mean_power(between(samples, 0.3, 0.4)); };
  EXPECT_GT(power(player.phones[0]), 2 * power(player.phones[1]));
  // Y over W is the sine of the azimuth, 54 degrees.
  EXPECT_NEAR(std::sqrt(power(player.ambisonic[1]) / power(player.ambisonic[0])), 0.81, 0.07);
}

TEST(PanCurve, SwitchesWithoutAClick) {
  const std::string show = unmask_show({R"("pattern": "curve", "pan": [0.9])"});
  for (const auto& [address, value] : {std::pair{"/automix/compare", "true"},
                                       {"/source/1/node/out/pinned", "true"},
                                       {"/source/1/node/out/pan", "[-0.9]"},
                                       {"/source/1/node/out/pattern", R"("unmask")"}}) {
    EXPECT_LT(splatter_of_edit(show, address, value), -60) << address;
  }
}

}  // namespace
}  // namespace rotunda
