#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

std::string upmix_show(std::string_view split = "", std::string_view layout = "ring8") {
  return fmt::format(R"({{"layout": "{}", "source": {{"1": {{"template": "upmix",
      "input": {{"channels": [1, 2]}}, "node": {{"split": {{{}}}}}}}}}}})",
                     layout, split);
}

// The split's four outlets on outputs 1 to 4.
std::string split_show(std::string_view split) {
  std::string nodes = fmt::format(R"("split": {{"type": "ambience", {}}})", split);
  for (int outlet = 1; outlet <= 4; ++outlet) {
    nodes += fmt::format(R"(, "o{0}": {{"type": "direct", "in": ["split.{0}"], "output": {0}}})",
                         outlet);
  }
  return fmt::format(
      R"({{"source": {{"1": {{"input": {{"channels": [1, 2]}}, "node": {{{}}}}}}}}})", nodes);
}

Samples blend(const Samples& first, double first_gain, const Samples& second, double second_gain) {
  Samples sum(first.size());
  for (std::size_t at = 0; at < sum.size(); ++at)
    sum[at] = static_cast<float>(first[at] * first_gain + second[at] * second_gain);
  return sum;
}

// Dry pink noise at an angle from 0 (left) to 90 (right), over independent ambience.
Channels dry_over_ambience(double angle, double ambience_gain) {
  const Samples dry = pink_noise(0.1, 2);
  return {blend(dry, std::cos(radians(angle)), pink_noise(0.0707, 2, 2), ambience_gain),
          blend(dry, std::sin(radians(angle)), pink_noise(0.0707, 2, 3), ambience_gain)};
}

double ambient_share(const ShowPlayer& player) {
  return total_power({player.outputs.begin() + 2, player.outputs.end()}, 1, 3) /
         total_power(player.outputs, 1, 3);
}

TEST(Upmix, DrySoundStaysInFrontWhereverItIsPanned) {
  for (const double angle : {0, 20, 45, 90}) {
    ShowPlayer player(upmix_show(), dry_over_ambience(angle, 0.0316));
    EXPECT_LT(power_decibels(ambient_share(player.play(3))), -25) << angle;
  }
}

TEST(Upmix, DiffuseSoundSurroundsAtTheSamePowerOnEveryRig) {
  const Channels diffuse{pink_noise(0.1, 2), pink_noise(0.1, 2, 2)};
  ShowPlayer ring(upmix_show(), diffuse);
  EXPECT_GT(ambient_share(ring.play(3)), 0.8);
  EXPECT_NEAR(ring.engine().readings()["source"]["1"]["node"]["split"]["share"].number(),
              ambient_share(ring), 0.1);
  for (const char* layout : {"ring8", "stereo", "ring4", "ring6", "5.1", "7.1.4", "dome"}) {
    for (const Channels& input : {diffuse, dry_over_ambience(30, 0.7)}) {
      ShowPlayer player(upmix_show("", layout), input);
      EXPECT_NEAR(
          power_decibels(total_power(player.play(3).outputs, 1, 3) / total_power(input, 0, 2)), 0,
          1)
          << layout;
    }
  }
}

TEST(Upmix, StemsLandOnTheirSpeakersAndTurnWithTheSource) {
  ShowPlayer player(upmix_show(R"("floor": 1)"), {sine(500, 0.3, 1), sine(250, 0.3, 1)});
  const auto expect_levels = [&player](double frequency, std::array<double, 8> thirds) {
    for (int speaker = 1; speaker <= 8; ++speaker) {
      EXPECT_NEAR(player.recent_amplitude(speaker, frequency),
                  0.3 * std::sqrt(thirds[speaker - 1] / 3), 1e-3)
          << speaker;
    }
  };
  player.play(0.3);
  expect_levels(500, {0, 0, 0, 0, 0, 0, 2, 1});  // left: plain on 8, and plus on 7
  expect_levels(250, {0, 0, 1, 0, 2, 0, 0, 0});  // right: plain on 3, and minus on 5
  player.set("/source/1/azimuth", "-45");
  player.play(0.3);
  expect_levels(500, {1, 0, 0, 0, 0, 0, 0, 2});
  player.set("/source/1/node/*_comb/bypass", "true");
  player.play(0.3);
  expect_levels(500, {1, 0, 0, 0, 0, 0, 1, 1});
}

TEST(Upmix, SubtractedDirectAndAmbienceSumToTheInput) {
  const Channels input{white_noise(0.3, 1), white_noise(0.3, 1, 2)};
  ShowPlayer player(split_show(R"("direct": "subtract")"), input);
  const Channels& out = player.play(1).outputs;
  const int latency = player.engine().latency();
  EXPECT_LT(error_decibels({blend(out[0], 1, out[2], 1), blend(out[1], 1, out[3], 1)},
                           {delayed(input[0], latency), delayed(input[1], latency)}),
            -100);
}

// Avendano and Jot's formulas, frame by frame in double precision, for the left channel.
Samples published_ambience(const Channels& input) {
  constexpr int size = 2048;
  constexpr int hop = 512;
  const auto frames = static_cast<int>(input[0].size());
  const auto hann = [](int at) { return std::pow(std::sin(std::numbers::pi * at / size), 2); };
  std::vector<double> left_power(size / 2 + 1);
  std::vector<double> right_power(size / 2 + 1);
  std::vector<std::complex<double>> cross(size / 2 + 1);
  Samples ambience(frames);
  for (int start = hop - size; start + size <= frames; start += hop) {
    std::array<std::vector<std::complex<double>>, 2> bins;
    for (int side = 0; side < 2; ++side) {
      std::vector<double> frame(size);
      for (int at = std::max(0, -start); at < size; ++at)
        frame[at] = hann(at) * input[side][start + at];
      bins[side] = spectrum_of(frame);
    }
    for (int bin = 0; bin <= size / 2; ++bin) {
      left_power[bin] = 0.93 * left_power[bin] + 0.07 * std::norm(bins[0][bin]);
      right_power[bin] = 0.93 * right_power[bin] + 0.07 * std::norm(bins[1][bin]);
      cross[bin] = 0.93 * cross[bin] + 0.07 * bins[0][bin] * std::conj(bins[1][bin]);
      const double coherence = std::abs(cross[bin]) / std::sqrt(left_power[bin] * right_power[bin]);
      bins[0][bin] *= 0.49 * std::tanh(2 * std::numbers::pi * (0.6 - coherence)) + 0.51;
    }
    const std::vector<double> frame = signal_of(bins[0]);
    for (int at = std::max(0, -start); at < size; ++at)
      ambience[start + at] += static_cast<float>(frame[at] * hann(at) / (1.5 * size));
  }
  return ambience;
}

TEST(Upmix, ThePublishedMeasureGivesThePublishedGains) {
  const Channels input = dry_over_ambience(30, 0.7);
  ShowPlayer player(split_show(R"("measure": "coherence")"), input);
  const Samples expected = delayed(published_ambience(input), player.engine().latency());
  Samples actual = player.play(2).output(3);
  std::fill_n(actual.begin(), player.engine().latency(),
              0.0F);  // what the first frames spread before time 0
  EXPECT_LT(error_decibels({actual}, {expected}), -70);
}

TEST(Upmix, OddInputsGiveSensibleSound) {
  const Samples noise = pink_noise(0.1, 1);
  const Samples nothing(noise.size());
  for (const Channels& input : {Channels{noise, noise}, Channels{noise, nothing},
                                Channels{noise, blend(noise, -1, noise, 0)}}) {
    ShowPlayer player(upmix_show(), input);
    EXPECT_LT(power_decibels(ambient_share(player.play(3))), -25);
    EXPECT_NEAR(power_decibels(total_power(player.outputs, 1, 3) / total_power(input, 0, 1)), 0,
                0.1);
  }
  ShowPlayer mono(R"({"layout": "ring8", "source": {"1": {"template": "upmix"}}})", {noise});
  mono.play(0.5);
  EXPECT_EQ(mono.output(1), mono.output(2));
  EXPECT_NEAR(power_decibels(total_power(mono.play(1.5).outputs, 1, 2) / 0.01), 0, 0.1);
  for (const char* measure : {R"("measure": "coherence")", R"("measure": "dominance")"}) {
    Samples late = nothing;
    late.insert(late.end(), noise.begin(), noise.end());
    ShowPlayer player(upmix_show(measure), {late, late});
    EXPECT_EQ(total_power(player.play(2).outputs, 0, 0.9), 0);
    EXPECT_NEAR(total_power(player.outputs, 1.2, 2), 0.02, 0.004);
  }
}

TEST(Upmix, BypassIsPlainStereoInTimeAndNothingClicks) {
  const Channels input{white_noise(0.3, 1), white_noise(0.3, 1, 2)};
  ShowPlayer player(upmix_show(R"("bypass": true)"), input);
  const int latency = player.engine().latency();
  EXPECT_LT(error_decibels(player.play(1).outputs, {delayed(input[0], latency),
                                                    delayed(input[1], latency), Samples(48000)}),
            -100);
  for (const auto& [key, value] :
       std::vector<std::pair<std::string, std::string>>{{"split/bypass", "true"},
                                                        {"split/direct", R"("input")"},
                                                        {"*_comb/bypass", "true"},
                                                        {"*_comb/time", "7.77"},
                                                        {"left_plus_comb/sign", R"("minus")"},
                                                        {"left_plus_comb/type", R"("decorrelate")"},
                                                        {"left/outputs", "[5, 6]"}}) {
    EXPECT_LT(splatter_of_edit(upmix_show(R"("floor": 0.7)"), "/source/1/node/" + key, value), -60)
        << key;
  }
}

}  // namespace
}  // namespace rotunda
