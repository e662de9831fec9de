#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>

#include "tests/measure/player.h"

namespace rotunda {
namespace {

std::string ring_with(std::string_view source, std::string_view layout = "ring8") {
  return fmt::format(R"({{"layout": "{}", "source": {{"1": {{{}}}}}}})", layout, source);
}

// The gain in dB of a tone on speaker 1, from a source behind it.
double gain_behind_speaker(std::string_view values, double frequency) {
  ShowPlayer player(ring_with(fmt::format(R"("azimuth": 22.5, {})", values)),
                    {sine(frequency, 0.25, 1)});
  return 2 * power_decibels(player.play(0.25).recent_amplitude(1, frequency) / 0.25);
}

TEST(Distance, LevelFallsOnlyBeyondTheRadius) {
  EXPECT_NEAR(gain_behind_speaker(R"("distance": 3)", 10000), 0, 1e-3);
  EXPECT_NEAR(gain_behind_speaker(R"("distance": 6, "air": "off")", 10000), -6.02, 0.005);
  EXPECT_NEAR(gain_behind_speaker(R"("distance": 12, "air": "off", "rolloff": 0.5)", 1000), -6.02,
              0.005);
  EXPECT_NEAR(gain_behind_speaker(
                  R"("distance": 6, "template": "spectral", "node": {"out": {"amount": 0}})", 1000),
              -6.02, 0.005);
}

TEST(Distance, ReachAndReferenceMoveWhereTheFallBegins) {
  EXPECT_NEAR(gain_behind_speaker(R"("distance": 20, "reach": 20)", 10000), 0, 1e-3);
  EXPECT_NEAR(gain_behind_speaker(R"("distance": 3, "reference": 0.5)", 10000), -6.02, 0.005);
  // From 0.1 m at the least.
  EXPECT_NEAR(gain_behind_speaker(R"("distance": 3, "reference": 0)", 10000), -29.54, 0.005);
  EXPECT_NEAR(
      gain_behind_speaker(R"("distance": 20, "reach": 20, "reference": 0.25, "air": "off")", 1000),
      -12.04, 0.005);
}

TEST(Distance, NaturalAirFollowsTheStandard) {
  // ISO 9613-1 at 20 degrees and 50 % humidity, in dB a kilometre.
  for (const auto& [frequency, loss] :
       {std::pair{1000, 4.66}, {2000, 9.86}, {4000, 29.4}, {8000, 104.0}}) {
    for (const double extra : {10, 40, 97}) {
      const std::string values = fmt::format(R"("rolloff": 0, "distance": {})", 3 + extra);
      EXPECT_NEAR(gain_behind_speaker(values, frequency), -loss * extra / 1000, 0.6)
          << frequency << " Hz, " << extra << " m";
    }
  }
}

TEST(Distance, ClassicAirFallsFromEightKilohertzToOne) {
  EXPECT_NEAR(gain_behind_speaker(R"("air": "classic", "rolloff": 0, "distance": 3)", 8000), 0,
              1e-3);
  EXPECT_NEAR(gain_behind_speaker(R"("air": "classic", "rolloff": 0, "distance": 16.5)", 4500),
              -3.01, 0.05);
  EXPECT_NEAR(gain_behind_speaker(R"("air": "classic", "rolloff": 0, "distance": 60)", 1000), -3.01,
              0.05);
}

// By counting upward zero crossings.
double frequency_of(std::span<const float> samples) {
  std::vector<double> crossings;
  for (std::size_t at = 1; at < samples.size(); ++at) {
    if (samples[at - 1] < 0 && samples[at] >= 0)
      crossings.push_back(at - samples[at] / (samples[at] - samples[at - 1]));
  }
  return test_rate * (crossings.size() - 1) / (crossings.back() - crossings.front());
}

TEST(Doppler, ADragShiftsThePitchAsItsSpeedSays) {
  for (const double speed : {-10, 3, 10}) {
    ShowPlayer player(ring_with(R"("aed": [22.5, 0, 30], "doppler": true)"), {sine(1000, 0.25, 1)});
    for (int move = 1; move <= 150; ++move) {
      player.play(0.01).set("/source/1/distance", std::to_string(30 + speed * move / 100));
    }
    EXPECT_NEAR(frequency_of(between(player.output(1), 0.5, 1.5)) - 1000, -1000 * speed / 343,
                std::abs(10 * speed / 343));
  }
}

TEST(Doppler, DelaysByDistanceAndAJumpDoesNotChirp) {
  const std::string show = ring_with(R"("aed": [22.5, 0, 34.3], "doppler": true, "air": "off")");
  EXPECT_EQ(loudest_frame(ShowPlayer(show, {click(0, 1)}).play(0.2).output(1)), 4800);
  EXPECT_LT(splatter_of_edit(show, "/source/1/distance", "5"), -60);
  EXPECT_LT(splatter_of_edit(show, "/source/1/doppler", "false"), -60);
  EXPECT_LT(splatter_of_edit(show, "/delete", R"("/source/1")"), -60);
  EXPECT_LT(splatter_of_edit(ring_with(R"("distance": 20)"), "/source/1/doppler", "true"), -60);
  EXPECT_LT(splatter_of_edit(ring_with(R"("distance": 20)"), "/source/1/air", R"("classic")"), -60);
}

TEST(Precedence, EachSpeakerWaitsForItsDistanceFromTheSourceWhateverTheAlignment) {
  ShowPlayer player(R"({"speaker": {"1": {"xy": [-3.43, 2]}, "2": {"xy": [6.86, 2]}},
                        "source": {"1": {"xy": [0, 2], "panner": "dbap", "precedence": true}}})",
                    {click(0, 1)});
  EXPECT_EQ(loudest_frame(player.play(0.1).output(1)), 480);
  EXPECT_EQ(loudest_frame(player.output(2)), 960);
  EXPECT_NEAR(std::hypot(peak_of(player.output(1)), peak_of(player.output(2))), 0.5, 1e-3);
}

constexpr std::array every_panner{
    R"("panner": "vbap")", R"("panner": "dbap")", R"("panner": "ambisonic")",
    R"("panner": "box")",  R"("panner": "wfs")",  R"("panner": "vbap", "precedence": true)"};

TEST(Panners, AnOrbitIsCleanWithEach) {
  for (const char* panner : every_panner) {
    for (const double distance : {2, 3, 5}) {
      ShowPlayer player(ring_with(fmt::format(
                            R"({}, "distance": {}, "motion": {{"shape": "orbit", "period": 4}})",
                            panner, distance)),
                        tone_input());
      EXPECT_LT(splatter(player.play(4.5).outputs), -70) << panner << " at " << distance;
    }
  }
}

TEST(Panners, SwitchingAndJumpingNeverClickAndGainsKeepTheirPower) {
  for (const char* panner : every_panner) {
    const std::string change = fmt::format("{{{}}}", panner);
    EXPECT_LT(splatter_of_edit(ring_with(R"("panner": "wfs")"), "/source/1", change), -60)
        << panner;
    EXPECT_LT(splatter_of_edit(ring_with(panner), "/source/1/panner", R"("wfs")"), -60) << panner;
    EXPECT_LT(splatter_of_edit(ring_with(panner), "/layout", R"("5.1")"), -60) << panner;
    ShowPlayer player(ring_with(panner), tone_input());
    for (int jump = 1; jump <= 18; ++jump)
      player.play(0.25).set("/source/1/azimuth", std::to_string(jump * 137.5));
    EXPECT_LT(splatter(player.outputs), -60) << panner;

    if (change.find("wfs") != std::string::npos) continue;
    ShowPlayer switched(ring_with(R"("panner": "dbap")"), {white_noise(0.3, 1)});
    switched.play(0.1).set("/source/1", change);
    switched.play(0.2);
    for (int window = 5; window < 15; ++window) {
      EXPECT_NEAR(
          power_decibels(total_power(switched.outputs, window * 0.02, window * 0.02 + 0.02) / 0.03),
          0, 1.2)
          << panner;
    }
  }
}

TEST(Panners, NoSwitchClicksWhenTheGlideIsZero) {
  for (const char* change :
       {R"({"panner": "dbap"})", R"({"panner": "wfs"})", R"({"doppler": true})", R"({"spread": 1})",
        R"({"rolloff": 3})", R"({"node": {"out": {"offset": [90, 0]}}})"}) {
    EXPECT_LT(splatter_of_edit(ring_with(R"("distance": 5, "glide": 0)"), "/source/1", change), -60)
        << change;
  }
}

TEST(Panners, TheBlockSizeNeverChangesDelayedSound) {
  const auto perform = [](int block) {
    ShowPlayer player(
        ring_with(
            R"("distance": 9, "doppler": true, "motion": {"shape": "lissajous", "period": 1})"),
        {white_noise(0.3, 1)}, {.block = block});
    player.play(0.1111).set("/source/1/panner", R"("wfs")");
    player.play(0.1234).set("/source/1/azimuth", "90");
    return player.play(0.3).outputs;
  };
  const Channels expected = perform(128);
  for (const int block : {16, 37, 1024})
    EXPECT_LT(error_decibels(perform(block), expected), -100) << block;
}

}  // namespace
}  // namespace rotunda
