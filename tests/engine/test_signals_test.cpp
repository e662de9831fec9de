// Pink noise, the walk, and ready-made signals.

#include "mix/outputs/test_signal.h"
#include "protocol/refusal.h"
#include "show/show_file.h"
#include "tests/engine/tuning_show.h"

namespace rotunda {
namespace {

int noise_speaker(ShowPlayer& player) {
  return player.engine().readings()["rig"]["sounding"].integer();
}

TEST(PinkNoise, PlaysOnOneSpeakerThroughItsTuning) {
  const auto play = [](std::string_view edit) {
    ShowPlayer player(R"({"speaker": {"1": {}, "2": {"kind": "aux", "feed": "follow"},
                                      "3": {"kind": "sub"}}})",
                      {});
    player.set("/", edit);
    player.set("/rig/noise", "1");
    player.play(2);
    EXPECT_EQ(noise_speaker(player), 1);
    EXPECT_EQ(peak_of(player.output(2)) + peak_of(player.output(3)), 0);
    return player.output(1);
  };
  const Samples plain = play("{}");
  EXPECT_NEAR(power_decibels(mean_power(plain)), -30, 1);
  EXPECT_NEAR(power_decibels(band_power(plain, 400, 800) / band_power(plain, 4000, 8000)), 0, 1);
  const Samples tuned = play(R"({"rig": {"noise_level": -20, "bass_management": true},
      "speaker": {"1": {"gain": -4, "eq": {"high_frequency": 2000, "high_gain": -12}}}})");
  const auto change = [&](double low, double high) {
    return power_decibels(band_power(tuned, low, high) / band_power(plain, low, high));
  };
  EXPECT_NEAR(change(350, 450), 6, 0.2);
  EXPECT_NEAR(change(10000, 16000), -6, 0.2);
  EXPECT_EQ(peak_of(play(R"({"master": {"mute": true}})")), 0);
}

TEST(PinkNoise, FadesAndIsNeverStored) {
  ShowPlayer player(R"({"layout": "ring4"})", {});
  const std::string stored = show_to_text(player.show());
  player.play(0.1).forget().set("/rig/noise", "3");
  EXPECT_LT(peak_of(between(player.play(0.2).output(3), 0, 0.002)), 0.002);
  EXPECT_GT(peak_of(player.output(3)), 0.05);
  EXPECT_EQ(show_to_text(player.show()), stored);
  for (const auto& [address, value] :
       {std::pair{"/rig/noise", "0"}, {"/rig/stop", "1"}, {"/speaker/3/enabled", "false"}}) {
    player.set("/rig/noise", "3");
    player.play(0.1).forget().set(address, value);
    EXPECT_GT(peak_of(between(player.play(0.1).output(3), 0.005, 0.015)), 0.01) << address;
    EXPECT_EQ(total_power(player.outputs, 0.04, 0.1), 0) << address;
    EXPECT_EQ(noise_speaker(player), 0);
  }
  EXPECT_THROW(player.set("/rig/noise", "3"), Refusal);
  EXPECT_THROW(player.set("/rig/noise", "5"), Refusal);
  EXPECT_THROW(parse_show(R"({"rig": {"walk": 1}})", {}), Refusal);
}

TEST(PinkNoise, WalksRoundTheEnabledSpeakers) {
  ShowPlayer player(R"({"rig": {"walk_time": 0.3}, "speaker": {
      "1": {}, "2": {"enabled": false}, "4": {"kind": "sub"}, "5": {"kind": "aux"}}})",
                    {});
  player.set("/rig/walk", "1");
  for (const int number : {1, 4, 5, 1, 4}) {
    const Samples& output = player.play(0.05).forget().play(0.2).output(number);
    EXPECT_GT(peak_of(output), 0.05);
    EXPECT_DOUBLE_EQ(total_power(player.outputs, 0, 0.2), mean_power(output)) << number;
    EXPECT_EQ(noise_speaker(player), number);
    player.play(0.05);
  }
  EXPECT_TRUE(player.engine().readings()["rig"]["walking"].boolean());
  player.set("/speaker/*/enabled", "false");
  EXPECT_FALSE(player.play(0.01).engine().readings()["rig"]["walking"].boolean());
  EXPECT_THROW(player.set("/rig/walk", "1"), Refusal);
}

std::shared_ptr<TestSignal> start_signal(ShowPlayer& player, Samples samples, bool tuned) {
  auto signal = std::make_shared<TestSignal>();
  signal->tuned = tuned;
  signal->samples = std::move(samples);
  player.engine().play_test_signal(signal);
  return signal;
}

TEST(TestSignals, StartOnTheirStampPastTheTuningOrThroughIt) {
  const Samples samples = white_noise(0.1, 0.05);
  ShowPlayer player(tuned_rig, {}, {.block = 100});
  const auto untuned = start_signal(player.play(0.11), samples, false);
  player.play(0.1);
  ASSERT_EQ(untuned->start_frame, 83 * 64);  // the first step after frame 5280
  EXPECT_TRUE(std::equal(samples.begin(), samples.end(), &player.output(1)[untuned->start_frame]));
  EXPECT_DOUBLE_EQ(total_power(player.outputs, 0, 0.21), mean_power(player.output(1)));
  EXPECT_TRUE(untuned->finished);
  EXPECT_FALSE(untuned->limited);

  ShowPlayer through(tuned_rig, {});
  start_signal(through, samples, true);
  ShowPlayer from_a_node(tuned_rig, {samples});
  from_a_node.set("/source/1/node/out", R"({"type": "direct"})");
  EXPECT_EQ(through.play(0.05).output(1), from_a_node.play(0.05).output(1));
  EXPECT_DOUBLE_EQ(total_power(through.outputs, 0, 0.05), mean_power(through.output(1)));
}

TEST(TestSignals, AreLimitedMutedAndCancelledCleanly) {
  for (const bool tuned : {false, true}) {
    ShowPlayer player("{}", {});
    const auto signal = start_signal(player, sine(test_tone, 3, 5), tuned);
    EXPECT_LE(peak_of(player.play(0.1).output(1)), std::pow(10, -1.0 / 20));
    EXPECT_TRUE(signal->limited);
    for (const char* mute : {"/master/mute", "/speaker/1/mute"}) {
      player.set(mute, "true");
      EXPECT_EQ(player.play(0.15).recent_amplitude(1), 0) << mute;
      player.set(mute, "false");
      EXPECT_GT(player.play(0.15).recent_amplitude(1), 0.8) << mute;
    }
    start_signal(player, {}, tuned);  // which cancels the first
    EXPECT_EQ(player.play(0.15).recent_amplitude(1), 0);
    EXPECT_TRUE(signal->finished);

    const auto quiet = start_signal(player.play(0.5), sine(test_tone, 0.25, 5), tuned);
    player.forget().play(1.0003);
    quiet->cancelled = true;
    EXPECT_LT(splatter(player.play(0.4997).outputs), -65);
    EXPECT_EQ(player.recent_amplitude(1), 0);
  }
  ShowPlayer without(R"({"speaker": {"2": {}}})", {});
  EXPECT_THROW(start_signal(without, {}, false), Refusal);
}

}  // namespace
}  // namespace rotunda
