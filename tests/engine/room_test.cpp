#include <gtest/gtest.h>

#include "tests/engine/room_show.h"

namespace rotunda {
namespace {

constexpr std::string_view late_only = R"("early": -96, "decay": 0.6)";

TEST(RoomDecay, IsAsSetAtOneKilohertz) {
  for (const double decay : {0.5, 1.0, 2.5, 8.0}) {
    const std::string show = room_show(fmt::format(R"("decay": {})", decay), R"("y": 3)", "stereo");
    const Channels answer = room_answer(show, 0.2 + 0.8 * decay);
    EXPECT_NEAR(schroeder_seconds(octave_of(answer, 1000)), decay, 0.1 * decay);
  }
}

TEST(RoomDecay, IsAsSetAtOtherRates) {
  for (const double rate : {44100.0, 96000.0}) {
    const Channels answer =
        room_answer(room_show(R"("decay": 1)", R"("y": 3)", "stereo"), 1, {.rate = rate});
    EXPECT_NEAR(schroeder_seconds(octave_of(answer, 1000, rate), rate), 1, 0.1) << rate;
  }
}

TEST(RoomDecay, FollowsItsRatiosAtTheEndsAndNotInTheMiddle) {
  const Channels answer =
      room_answer(room_show(R"("early": -96, "decay": 1, "low_decay": 2, "high_decay": 0.5)"), 1.7);
  EXPECT_NEAR(schroeder_seconds(octave_of(answer, 50)), 2, 0.3);
  EXPECT_NEAR(schroeder_seconds(octave_of(answer, 1000)), 1, 0.1);
  EXPECT_NEAR(schroeder_seconds(octave_of(answer, 16000)), 0.5, 0.08);
}

TEST(RoomDecay, FollowsSabine) {
  // 0.161 x 600 / (0.15 x 460)
  const std::string show = room_show(R"("sabine": true, "size": [10, 12, 5], "absorption": 0.15)");
  EXPECT_NEAR(schroeder_seconds(octave_of(room_answer(show, 1.3), 1000)), 1.4, 0.14);
  ShowPlayer player(show, tone_input());
  EXPECT_NEAR(room_reading(player.play(0.01)), 1.4, 0.001);
  player.set("/room/preset", R"("church")");
  player.set("/room/sabine", "false");
  EXPECT_NEAR(room_reading(player.play(0.01)), 3.5, 0.001);
}

TEST(RoomTail, IsDecorrelatedAndAsLoudOnEveryRig) {
  const std::string flat = R"("early": -96, "decay": 0.5, "low_decay": 1, "high_decay": 1)";
  for (const char* layout : {"stereo", "ring8", "dome13", "ring32", "ring256"}) {
    const Channels answer = room_answer(room_show(flat, R"("y": 3)", layout), 0.25);
    EXPECT_LT(worst_correlation(answer, 32), 0.2) << layout;
    EXPECT_NEAR(energy_decibels(answer), 0, 0.5) << layout;
  }
}

TEST(RoomTail, StaysDecorrelatedLateInAShortDecay) {
  for (const char* layout : {"ring32", "dome", "ring64"}) {
    Channels answer = room_answer(room_show(R"("decay": 0.5)", R"("y": 3)", layout), 0.3);
    for (Samples& samples : answer) samples.erase(samples.begin(), samples.begin() + 4800);
    EXPECT_LT(worst_correlation(answer), 0.2) << layout;
  }
}

TEST(RoomTail, IsAsLoudAtAnyDecay) {
  const std::string show = room_show(R"("early": -96, "decay": 4, "low_decay": 1, "high_decay": 1)",
                                     R"("y": 3)", "stereo");
  EXPECT_NEAR(energy_decibels(room_answer(show, 2)), 0, 0.5);
}

// Abel and Huang's echo density: noise has 31.7 % of its samples beyond one standard deviation.
TEST(RoomTail, SoonBecomesAsDenseAsNoise) {
  for (const Samples& samples : room_answer(room_show(R"("early": -96)"), 0.12)) {
    const auto part = between(samples, 0.09, 0.12);
    const double deviation = std::sqrt(mean_power(part));
    const auto beyond =
        std::ranges::count_if(part, [=](float sample) { return std::abs(sample) > deviation; });
    EXPECT_GT(static_cast<double>(beyond) / part.size(), 0.75 * 0.317);
  }
}

TEST(RoomTail, StartsAfterThePredelay) {
  const Channels answer = room_answer(room_show(R"("early": -96, "predelay": 100)"), 0.15);
  for (const Samples& samples : answer) {
    EXPECT_EQ(std::ranges::find_if(samples, [](float each) { return each != 0; }) - samples.begin(),
              4800);
  }
}

TEST(RoomDistance, TheDirectToReverberantRatioFallsThreeDecibelsADoubling) {
  std::vector<double> ratios;
  for (const int distance : {3, 6, 12, 24}) {
    const std::string source = fmt::format(R"("y": {}, "air": "off")", distance);
    ShowPlayer player(room_show(late_only, source), {click(0, 0.5)});
    const Channels& outputs = player.play(0.5).outputs;
    ratios.push_back(
        power_decibels(total_power(outputs, 0, 0.01) / total_power(outputs, 0.01, 0.5)));
  }
  for (int index = 1; index < 4; ++index) EXPECT_NEAR(ratios[index] - ratios[index - 1], -3, 0.5);
}

TEST(RoomDistance, ReverberationLeansTowardsAFarSource) {
  const auto lean = [](int distance) {
    // Towards speaker 3, and away from 7.
    const std::string source = fmt::format(R"("aed": [-67.5, 0, {}], "air": "off")", distance);
    const Channels answer = room_answer(room_show(late_only, source), 0.4);
    return power_decibels(mean_power(answer[2]) / mean_power(answer[6]));
  };
  EXPECT_NEAR(lean(3), 0, 1);
  EXPECT_NEAR(lean(12), power_decibels((0.75 + 0.25 / 8) / (0.25 / 8)), 1);
}

TEST(RoomReflections, ArriveWhenAndWhereTheGeometrySays) {
  const Channels answer =
      room_answer(room_show(R"("late": -96, "size": [10, 14, 6], "absorption": 0.36)",
                            R"("xyz": [1, 2, 0])", "ring16"),
                  0.1);
  const std::vector<Vector> images{{-11, 2, 0}, {9, 2, 0},    {1, -16, 0},
                                   {1, 12, 0},  {1, 2, -3.2}, {1, 2, 8.8}};
  double energy = 0;
  for (const Vector image : images) {
    const auto frame = std::lround((length(image) - std::sqrt(5)) / 343 * test_rate);
    double power = 0;
    Vector toward;
    for (int index = 0; index < 16; ++index) {
      const double sample = answer[index][frame];
      power += sample * sample;
      toward = toward + to_vector({(180 - 360.0 * index) / 16, 0, sample});
    }
    EXPECT_NEAR(std::sqrt(power), 0.5 * 0.8 * 3 / length(image), 1e-3) << frame;
    EXPECT_NEAR(wrap_azimuth(to_polar(toward).azimuth - to_polar(image).azimuth), 0, 1) << frame;
    energy += power;
  }
  EXPECT_NEAR(energy_decibels(answer), power_decibels(energy / 0.25), 0.01) << "there are others";
}

TEST(RoomReflections, OfASourceBeyondTheWallsFallWithItsDirectSound) {
  const auto energy_at = [](int distance) {
    const std::string source = fmt::format(R"("y": {}, "air": "off")", distance);
    return energy_decibels(room_answer(room_show(R"("late": -96)", source), 0.2));
  };
  EXPECT_NEAR(energy_at(80) - energy_at(40), -6.02, 0.1);
  EXPECT_LT(energy_at(40), energy_at(10));
}

TEST(RoomSplatter, AnOrbitIsClean) {
  ShowPlayer player(
      room_show(R"("decay": 0.4)", R"("y": 5, "motion": {"shape": "orbit", "period": 4})"),
      tone_input());
  EXPECT_LT(splatter(player.play(1).forget().play(4.5).outputs), -70);
}

TEST(RoomSplatter, NoEditClicks) {
  const std::string show = room_show(R"("decay": 0.4)", R"("y": 5)");
  for (const auto& [address, value] :
       std::vector<std::pair<std::string, std::string>>{{"/room/preset", R"("cathedral")"},
                                                        {"/room/decay", "0.1"},
                                                        {"/room/predelay", "333"},
                                                        {"/room/late", "-96"},
                                                        {"/room/mute", "true"},
                                                        {"/source/1/reverb", "-96"},
                                                        {"/source/1/aed", "[140, 0, 20]"},
                                                        {"/layout", R"("dome13")"},
                                                        {"/delete", R"("/source/1")"}}) {
    EXPECT_LT(splatter_of_edit(show, address, value), -65) << address;
  }
  EXPECT_LT(
      splatter_of_edit(R"({"layout": "ring8", "source": {"1": {}}})", "/source/1/reverb", "0"),
      -65);
}

TEST(RoomLife, PlaysAsSoonAsASourceSendsAndOutlastsIt) {
  ShowPlayer player(R"({"layout": "ring8", "source": {"1": {}}})", {white_noise(0.1, 1)});
  EXPECT_EQ(peak_of(player.play(0.1).output(5)), 0);
  player.set("/source/1/reverb", "-6");
  EXPECT_GT(peak_of(player.forget().play(0.3).output(5)), 0.005);
  player.set("/delete", R"("/source/1")");
  EXPECT_GT(peak_of(player.play(0.5).forget().play(0.1).output(5)), 0.0005);
}

TEST(RoomLife, FallsToExactSilenceAfterAnOverload) {
  Samples burst = white_noise(1000, 0.1);
  burst.resize(3 * 48000);
  ShowPlayer player(room_show(R"("decay": 0.3)"), {burst});
  EXPECT_GT(total_power(player.play(2.5).outputs, 0.1, 0.2), 0.01);
  EXPECT_EQ(total_power(player.play(0.4).outputs, 2.5, 2.9), 0);
}

TEST(RoomLife, SoundsTheSameAtEveryBlockSize) {
  const auto render = [](int block) {
    ShowPlayer player(room_show("", R"("y": 5, "motion": {"shape": "orbit", "period": 1})"),
                      {white_noise(0.1, 1)}, {.block = block});
    player.play(0.2).set("/room/preset", R"("club")");
    return player.play(0.2).outputs;
  };
  const Channels expected = render(64);
  for (const int block : {1, 37, 1024}) EXPECT_LT(error_decibels(render(block), expected), -100);
}

}  // namespace
}  // namespace rotunda
