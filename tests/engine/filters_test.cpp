#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <numeric>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

std::string filter_show(std::string_view node) {
  return fmt::format(
      R"({{"source": {{"1": {{"node": {{"it": {{{}}}, "out": {{"type": "direct", "in": ["it.1"]}}}}}}}}}})",
      node);
}

Samples impulse_response(std::string_view node, double rate = test_rate) {
  Samples impulse(static_cast<std::size_t>(rate));
  impulse[0] = 0.01F;
  Samples response = ShowPlayer(filter_show(node), {impulse}, {.rate = rate}).play(1).output(1);
  for (float& sample : response) sample *= 100;
  return response;
}

// By the hertz.
std::vector<double> power_response(std::string_view node, double rate = test_rate) {
  const Samples response = impulse_response(node, rate);
  std::vector<double> powers;
  for (const auto& bin : spectrum_of(std::vector<double>(response.begin(), response.end())))
    powers.push_back(std::norm(bin));
  return powers;
}

TEST(Comb, ThePairSumsFlatWithDeepNotches) {
  for (const double rate : {44100, 48000, 96000}) {
    const auto plus = power_response(R"("type": "comb")", rate);
    const auto minus = power_response(R"("type": "comb", "sign": "minus")", rate);
    for (int hertz = 20; hertz <= 18000; hertz += 10) {
      ASSERT_NEAR(power_decibels((plus[hertz] + minus[hertz]) / 2), 0, 0.1)
          << hertz << " at " << rate;
      if (hertz % 250 != 0) continue;
      ASSERT_LT(power_decibels((hertz % 500 == 0 ? minus : plus)[hertz]), -40)
          << hertz << " at " << rate;
    }
  }
}

TEST(Decorrelate, KeepsEveryFrequencyAndMakesVariantsUnlike) {
  const auto powers = power_response(R"("type": "decorrelate")");
  for (int hertz = 20; hertz <= 20000; hertz += 7)
    ASSERT_NEAR(power_decibels(powers[hertz]), 0, 0.01) << hertz;
  std::vector<Samples> responses{click(0, 1)};
  for (int variant = 1; variant <= 6; ++variant) {
    const Samples response =
        impulse_response(fmt::format(R"("type": "decorrelate", "variant": {})", variant));
    for (const Samples& other : responses) {
      EXPECT_LT(std::abs(std::inner_product(other.begin(), other.end(), response.begin(), 0.0)),
                0.2)
          << variant;
    }
    responses.push_back(response);
  }
}

TEST(Equaliser, FollowsTheAnaloguePrototypes) {
  using Complex = std::complex<double>;
  const double a = std::pow(10, 9.0 / 40);
  const double root = std::sqrt(2 * a);
  const std::vector<std::pair<const char*, std::function<Complex(Complex)>>> shapes{
      {R"("highpass": 1000)",
       [](Complex s) { return s * s / (s * s + std::numbers::sqrt2 * s + 1.0); }},
      {R"("lowpass": 1000)",
       [](Complex s) { return 1.0 / (s * s + std::numbers::sqrt2 * s + 1.0); }},
      {R"("frequency4": 1000, "gain4": 9, "q4": 3)",
       [=](Complex s) { return (s * s + s * a / 3.0 + 1.0) / (s * s + s / (a * 3) + 1.0); }},
      {R"("low_frequency": 1000, "low_gain": 9)",
       [=](Complex s) { return a * (s * s + root * s + a) / (a * s * s + root * s + 1.0); }},
      {R"("high_frequency": 1000, "high_gain": 9)",
       [=](Complex s) { return a * (a * s * s + root * s + 1.0) / (s * s + root * s + a); }}};
  for (const auto& [values, prototype] : shapes) {
    const auto powers = power_response(fmt::format(R"("type": "eq", {})", values));
    for (const int hertz : {50, 300, 900, 1000, 1300, 4000, 15000}) {
      const double warped = std::tan(std::numbers::pi * hertz / test_rate) /
                            std::tan(std::numbers::pi * 1000 / test_rate);
      EXPECT_NEAR(power_decibels(powers[hertz]), power_decibels(std::norm(prototype({0, warped}))),
                  0.02)
          << values << " at " << hertz;
    }
  }
  const Samples noise = white_noise(0.5, 0.1);
  EXPECT_EQ(ShowPlayer(filter_show(R"("type": "eq")"), {noise}).play(0.1).output(1), noise);
}

TEST(Equaliser, NoChangeClicks) {
  const std::string show = filter_show(R"("type": "eq", "gain2": -12, "highpass": 200)");
  for (const char* values :
       {R"({"gain2": 6})", R"({"frequency2": 5000})", R"({"frequency2": 20000})",
        R"({"gain2": 10})", R"({"highpass": 10})", R"({"lowpass": 400})", R"({"high_gain": -24})",
        R"({"bypass": true})"}) {
    EXPECT_LT(splatter_of_edit(show, "/source/1/node/it", values), -60) << values;
  }
}

TEST(Bypass, WiresPastOneNodeOrSeveral) {
  ShowPlayer player(R"({"source": {"1": {"input": {"channels": [1, 2]}, "node": {
      "wide": {"type": "midside", "width": 0}, "sum": {"type": "mix", "in": ["wide.2", "wide.2"], "gain": -20},
      "out": {"type": "direct", "in": ["sum.1"]}}}}})",
                    {{0.4F}, {0.1F}});
  EXPECT_NEAR(player.play(0.1).output(1).back(), 0.05, 1e-6);
  player.set("/source/1/node/sum/bypass", "true");
  EXPECT_NEAR(player.play(0.1).output(1).back(), 0.5, 1e-6);
  player.set("/source/1/node/wide/bypass", "true");
  EXPECT_NEAR(player.play(0.1).output(1).back(), 0.2, 1e-6);
}

TEST(Stems, CanBeRoutedMeteredAndSeenAsASpectrum) {
  ShowPlayer player(
      R"({"layout": "ring8", "source": {"1": {"panner": "wfs", "node": {"trim": {"type": "gain", "gain": -20},
                        "out": {"type": "place", "in": ["trim.1"], "outputs": [3, 6, 3]}}}}})",
      {sine(1031.25, 0.5, 4)});
  EXPECT_NEAR(player.play(0.2).recent_amplitude(3, 1031.25), 0.05 * std::sqrt(0.5), 1e-4);
  EXPECT_EQ(player.output(3), player.output(6));
  EXPECT_EQ(peak_of(player.output(1)), 0);
  const auto nodes = player.engine().wire_levels().at(0).nodes;
  ASSERT_EQ(nodes.size(), 2);
  EXPECT_NEAR(nodes[0].second.at(0), 0.5, 1e-3);
  EXPECT_NEAR(nodes[1].second.at(0), 0.05, 1e-4);

  for (const auto& [address, level] :
       {std::pair{"/source/1", 0.5}, {"/source/1/node/out", 0.05}, {"/speaker/6", 0.03536}}) {
    EXPECT_TRUE(player.engine().spectrum(address).empty());
    const std::vector<float> bands = player.play(0.5).engine().spectrum(address);
    ASSERT_EQ(bands.size(), 120);
    EXPECT_EQ(loudest_frame(bands), 68);  // 20 Hz times 2 to the 68/12 is 1016 Hz
    EXPECT_NEAR(peak_of(bands), level, level / 100);
  }
}

}  // namespace
}  // namespace rotunda
