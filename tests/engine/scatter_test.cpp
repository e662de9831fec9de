#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "protocol/refusal.h"
#include "tests/engine/spectral_show.h"

namespace rotunda {
namespace {

Samples sum_of(Samples first, const Samples& second) {
  for (std::size_t frame = 0; frame < first.size(); ++frame) first[frame] += second[frame];
  return first;
}

double amplitude_decibels(double ratio) { return 2 * power_decibels(ratio); }

TEST(Scatter, AllBandsOnOneSpeakerGiveTheInputAfterTheReportedLatency) {
  for (const double rate : {44100, 48000, 96000}) {
    const Samples input = white_noise(0.5, 90000 / rate, 1, rate);
    for (int fft = 256; fft <= 32768; fft *= 2) {
      const int overlap = rate == 48000 ? 4 : rate < 48000 ? 2 : 8;
      ShowPlayer player(spectral_show("stereo", fmt::format(R"("x": -1, "fft": {}, "overlap": {})",
                                                            fft, overlap)),
                        {input}, {.rate = rate, .block = 96});
      const int latency = player.engine().latency();
      EXPECT_LE(latency, fft + fft / overlap);
      EXPECT_NEAR(player.engine().readings()["source"]["1"]["latency"].number(),
                  1000 * latency / rate, 1e-9);
      EXPECT_LT(error_decibels(player.play(90000 / rate).outputs,
                               {delayed(input, latency), Samples(90000)}),
                -100)
          << fft << " at " << rate;
    }
  }
}

TEST(Scatter, LowAndHighBandsKeepToTheirOwnSpeakers) {
  for (const char* fft : {"256", "2048"}) {
    ShowPlayer player(
        spectral_show("stereo", fmt::format(R"("bands": 2, "x": [-1, 1], "fft": {})", fft)),
        {sum_of(sine(200, 0.25, 1), sine(8000, 0.25, 1))});
    player.play(0.5);
    EXPECT_NEAR(player.recent_amplitude(1, 200), 0.25, 1e-3);
    EXPECT_NEAR(player.recent_amplitude(2, 8000), 0.25, 1e-3);
    EXPECT_LT(amplitude_decibels(player.recent_amplitude(2, 200) / 0.25), -60);
    EXPECT_LT(amplitude_decibels(player.recent_amplitude(1, 8000) / 0.25), -60);
  }
}

TEST(Scatter, EveryPatternKeepsThePowerOfPinkNoise) {
  const Channels inputs{pink_noise(0.1, 2), pink_noise(0.1, 2, 2), pink_noise(0.1, 2, 3)};
  for (const char* layout : {"stereo", "ring4", "ring8", "dome13"}) {
    for (const char* values :
         {R"("pattern": "table")", R"("pattern": "circle")", R"("pattern": "self")",
          R"("pattern": "cross")", R"("pattern": "stereo")", R"("preset": "fan")",
          R"("preset": "spiral")", R"("preset": "weave")", R"("smear": 500)"}) {
      ShowPlayer player(spectral_show(layout, values), inputs);
      EXPECT_NEAR(power_decibels(total_power(player.play(2.5).outputs, 0.5, 2.5) / 0.01), 0, 0.5)
          << layout << " " << values;
    }
  }
}

// Where neighbouring bands cross between speakers they still add in phase, by up to 1.6 dB.
TEST(Scatter, IsAsLoudOnTheAmbisonicBusWhateverTheRig) {
  for (const char* layout : {"ring8", "ring32"}) {
    for (const char* values : {R"("pattern": "table")", R"("pattern": "circle")"}) {
      ShowPlayer player(spectral_show(layout, values), {pink_noise(0.1, 1)},
                        {.ambisonic_order = 1});
      const Samples omni = player.play(1.5).ambisonic[0];
      EXPECT_NEAR(power_decibels(mean_power(between(omni, 0.5, 1.5)) / 0.01), 0, 2)
          << layout << values;
    }
  }
}

TEST(Scatter, BoxGivesCrossMultipliedSinesAndCosines) {
  // 852 Hz is in the second of four ERB bands, which runs from 505 Hz to 2.1 kHz.
  ShowPlayer player(
      spectral_show("ring4", R"("bands": 4, "x": [1, -0.5, 1, 1], "y": [-1, 0.2, -1, 0])",
                    R"("panner": "box")"),
      tone_input(0.5));
  player.play(0.3);
  const double across = 0.25 * std::numbers::pi / 2;
  const double forward = 0.6 * std::numbers::pi / 2;
  EXPECT_NEAR(player.recent_amplitude(1), 0.5 * std::cos(across) * std::sin(forward), 1e-4);
  EXPECT_NEAR(player.recent_amplitude(2), 0.5 * std::sin(across) * std::sin(forward), 1e-4);
  EXPECT_NEAR(player.recent_amplitude(3), 0.5 * std::sin(across) * std::cos(forward), 1e-4);
  EXPECT_NEAR(player.recent_amplitude(4), 0.5 * std::cos(across) * std::cos(forward), 1e-4);
}

TEST(Scatter, AStereoModulatorLendsItsImageAndSilenceLeavesTheCarrierWhole) {
  const Samples carrier = white_noise(0.3, 1.5);
  const std::string show = spectral_show("stereo", R"("pattern": "stereo")");
  ShowPlayer player(show, {carrier, sine(1000, 0.1, 1), sine(4000, 0.1, 1)});
  player.play(1.5);
  const auto near = [&player](int speaker, double frequency) {
    return band_power(between(player.output(speaker), 1, 1.5), frequency - 50, frequency + 50);
  };
  EXPECT_GT(power_decibels(near(1, 1000) / near(2, 1000)), 40);
  EXPECT_GT(power_decibels(near(2, 4000) / near(1, 4000)), 40);
  EXPECT_NEAR(power_decibels(near(1, 15000) / near(2, 15000)), 0, 0.1);
  const double open = near(1, 15000);
  player.set("/source/1/node/out/gate", "0.5");
  player.forget().play(1.5);
  EXPECT_LT(power_decibels(near(1, 15000) / open), -60);
  EXPECT_NEAR(power_decibels(near(1, 1000) / open), 3, 2);

  ShowPlayer unmodulated(show, {carrier});
  Samples half = delayed(carrier, unmodulated.engine().latency());
  for (float& sample : half) sample *= std::sqrt(0.5F);
  EXPECT_LT(error_decibels(unmodulated.play(1.5).outputs, {half, half}), -100);
}

TEST(Scatter, SelfAndCrossPutLoudBandsAtTheCentreAndQuietOnesOutside) {
  const Samples loud_low = sum_of(sine(300, 0.5, 1), sine(5000, 0.002, 1));
  const Samples loud_high = sum_of(sine(300, 0.002, 1), sine(5000, 0.5, 1));
  // The largest share of a tone's power that any one speaker has.
  const auto focus = [](const ShowPlayer& player, double frequency) {
    double most = 0;
    double all = 0;
    for (int speaker = 1; speaker <= 8; ++speaker) {
      const double power = std::pow(player.recent_amplitude(speaker, frequency), 2);
      most = std::max(most, power);
      all += power;
    }
    return most / all;
  };
  for (const auto& [values, centred, outside] :
       {std::tuple{R"("pattern": "self")", 300, 5000},
        {R"("pattern": "cross")", 5000, 300},
        {R"("pattern": "self", "invert": true)", 5000, 300}}) {
    ShowPlayer player(spectral_show("ring8", values), {loud_low, loud_high});
    player.play(1.5);
    EXPECT_LT(focus(player, centred), 0.2) << values;
    EXPECT_GT(focus(player, outside), 0.4) << values;
  }
}

TEST(Scatter, ABandsPhaseSetsItsAngle) {
  // 750 Hz is a bin's own frequency, so its phase holds; turning the polarity turns it half round.
  const auto dot_of = [](double amplitude) {
    ShowPlayer player(
        spectral_show("ring8", R"("pattern": "self", "feature": "phase", "bands": 1)"),
        {sine(750, amplitude, 1)});
    return player.play(1).engine().meters().bands.at(0).dots.at(0);
  };
  EXPECT_NEAR(dot_of(0.5).x, 3, 0.05);  // a sine lags a cosine by a quarter turn
  EXPECT_NEAR(dot_of(-0.5).x, -3, 0.05);
  EXPECT_NEAR(dot_of(0.5).level, 0.5, 0.05);
}

TEST(Scatter, SpinningIsCleanAndGoesAnticlockwise) {
  ShowPlayer player(spectral_show("ring8", R"("pattern": "circle", "spin": 0.25)"), tone_input());
  EXPECT_LT(splatter(player.play(4.5).outputs), -65);
  ShowPlayer one(spectral_show("ring4", R"("x": 1, "y": 1, "spin": 0.25)"), tone_input());
  EXPECT_NEAR(one.play(1.1).recent_amplitude(1), 0.25, 0.002);  // from front right to front left
}

TEST(Scatter, AmountAndMorphBlendPositions) {
  ShowPlayer player(spectral_show("stereo", R"("x": -1, "x2": 1, "morph_time": 2, "amount": 0)",
                                  R"("azimuth": -30, "panner": "box")"),
                    tone_input());
  EXPECT_NEAR(player.play(0.3).recent_amplitude(2), 0.25, 1e-4);
  player.set("/source/1/node/out/amount", "0.75");
  EXPECT_NEAR(player.play(0.5).recent_amplitude(1), 0.25 * 0.924, 1e-3);
  player.set("/source/1/node/out", R"({"amount": 1, "morph": 1})");
  EXPECT_NEAR(player.play(1.08).recent_amplitude(2), 0.25 * std::sqrt(0.5), 0.01);
  EXPECT_NEAR(player.play(1.3).recent_amplitude(2), 0.25, 1e-4);
}

TEST(Scatter, BandsEchoByTheirOwnDelays) {
  ShowPlayer player(
      spectral_show("stereo", R"("bands": 2, "x": [-1, 1], "delay": [0, 320], "feedback": 0.5)"),
      {click(1000, 2)});
  const int start = 1000 + player.engine().latency();
  player.play(1);
  EXPECT_EQ(loudest_frame(player.output(1)), start);
  EXPECT_EQ(loudest_frame(player.output(2)), start + 15360);
  EXPECT_NEAR(player.output(2)[start + 2 * 15360] / player.output(2)[start + 15360], 0.5, 0.01);
}

TEST(Scatter, TheMostFeedbackStaysBoundedAndDiesAway) {
  Samples burst = white_noise(0.01, 10);
  burst.resize(burst.size() * 3 / 2);
  ShowPlayer player(spectral_show("stereo", R"("x": -1, "delay": [10, 30], "feedback": 0.95)"),
                    {burst});
  player.set("/source/1/node/out/feedback", "1000");
  player.play(15);
  const double input_power = 1e-4 / 3;
  EXPECT_NEAR(power_decibels(total_power(player.outputs, 5, 10) / input_power), 10.1,
              2);  // 1 / (1 - 0.95^2)
  EXPECT_LT(power_decibels(total_power(player.outputs, 14, 15) / input_power), -40);
}

TEST(Scatter, SmearFallsSixtyDecibelsInItsTime) {
  Samples burst = white_noise(0.3, 0.5);
  burst.resize(2 * 48000);
  ShowPlayer player(spectral_show("stereo", R"("smear": 2000)"), {burst});
  player.play(2);
  EXPECT_NEAR(
      power_decibels(total_power(player.outputs, 1.7, 1.9) / total_power(player.outputs, 0.7, 0.9)),
      -30, 1);
}

TEST(Scatter, NoEditClicksAndARefusedOneChangesNothing) {
  const std::string show = spectral_show("ring8", R"("preset": "echoes", "spin": 0)");
  for (const auto& [key, value] :
       std::vector<std::pair<std::string, std::string>>{{"node/out/pattern", R"("circle")"},
                                                        {"node/out/pattern", R"("stereo")"},
                                                        {"node/out/preset", R"("rain")"},
                                                        {"node/out/x", "-1"},
                                                        {"node/out/bands", "7"},
                                                        {"node/out/fft", "8192"},
                                                        {"mute", "true"},
                                                        {"panner", R"("box")"},
                                                        {"template", R"("point")"}}) {
    EXPECT_LT(splatter_of_edit(show, "/source/1/" + key, value), -60) << key << " " << value;
  }
  const std::string plain = spectral_show("ring8", R"("x": 1, "fft": 256)");
  EXPECT_LT(splatter_of_edit(plain, "/source/1/node/out/fft", "512"), -60);
  EXPECT_LT(splatter_of_edit(plain, "/source/1/node/out/x", "-1"), -60);
  EXPECT_LT(splatter_of_edit(show, "/layout", R"("dome13")"), -60);
  EXPECT_LT(splatter_of_edit(show, "/delete", R"("/source/1")"), -60);

  ShowPlayer player(spectral_show("stereo", R"("x": -1)"), tone_input());
  EXPECT_THROW(player.play(0.2).set("/source/1/node/out/fft", "1000"), Refusal);
  EXPECT_THROW(player.edit(std::array{Change{"/source/1/node/out/x", Value::list({1, NAN})}}),
               Refusal);
  EXPECT_NEAR(player.play(0.3).recent_amplitude(1), 0.25, 1e-4);
}

}  // namespace
}  // namespace rotunda
