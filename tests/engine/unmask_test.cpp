#include <gtest/gtest.h>

#include <numeric>

#include "protocol/limits.h"
#include "tests/engine/unmask_show.h"

namespace rotunda {
namespace {

int partner_of(ShowPlayer& player, int source) {
  return scatter_reading(player, source, "partner").integer();
}

// Two low parts, 1 and 3, and two high ones.
Channels two_rivalries() {
  return {noise_between(60, 1500, 1), noise_between(1000, 9000, 2), noise_between(60, 1500, 3),
          noise_between(1000, 9000, 4)};
}

double largest_step(const std::vector<double>& from, const std::vector<double>& to) {
  double largest = 0;
  for (std::size_t entry = 0; entry < from.size(); ++entry)
    largest = std::max(largest, std::abs(to.at(entry) - from[entry]));
  return largest;
}

TEST(Unmask, PairsLikePartsInOppositionWhateverTheirTransforms) {
  ShowPlayer player(unmask_show({"", R"("fft": 256)", R"("fft": 32768, "overlap": 2)", ""}),
                    two_rivalries());
  player.play(4);
  EXPECT_EQ(partner_of(player, 1), 3);
  EXPECT_EQ(partner_of(player, 2), 4);
  const auto cosine = [&](int first, int second) {
    const auto one = live_pan_of(player, first);
    const auto other = live_pan_of(player, second);
    const auto product = [](const auto& a, const auto& b) {
      return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    };
    return product(one, other) / std::sqrt(product(one, one) * product(other, other));
  };
  EXPECT_LT(cosine(1, 3), -0.95);
  EXPECT_LT(cosine(2, 4), -0.95);
  EXPECT_NEAR(cosine(1, 2), 0, 0.25);  // two pairs are a quarter turn apart
  for (int source = 1; source <= 4; ++source) EXPECT_NEAR(widest_pan(player, source), 0.89, 0.011);
}

TEST(Unmask, LeavesPinnedUnlikeAndSilentPartsWhereTheyAre) {
  const Samples middle = noise_between(300, 2000, 1);
  ShowPlayer player(unmask_show({"", R"("pinned": true)", "", ""}),
                    {middle, middle, noise_between(6000, 12000, 2), Samples(64)});
  player.play(2);
  EXPECT_GT(widest_pan(player, 1), 0.8) << "it moves out of the pinned one's way";
  for (const int source : {2, 3, 4}) EXPECT_EQ(widest_pan(player, source), 0) << source;
}

TEST(Unmask, GoesFurtherOutWhereAPartIsMasked) {
  ShowPlayer player(unmask_show({"", ""}), {pink_noise(0.05, 1, 1), pink_noise(0.005, 1, 2)});
  player.play(2);
  const auto loud = live_pan_of(player, 1);
  const auto quiet = live_pan_of(player, 2);
  for (int entry = 34; entry < 61; ++entry)  // 550 to 1800 Hz
    EXPECT_NEAR(quiet[entry], -0.7 / 0.62 * loud[entry], 0.04 * std::abs(loud[entry]) + 0.002)
        << entry;
}

TEST(Unmask, PartsRenderedAloneSumToTheMixAndKeepTheirPowerAndBass) {
  const Channels inputs{pink_noise(0.05, 1, 1), pink_noise(0.05, 1, 2)};
  const auto render = [&](int muted, int block) {
    ShowPlayer player(unmask_show({"", ""}), inputs, {.block = block});
    if (muted > 0) player.set(fmt::format("/source/{}/mute", muted), "true");
    return player.play(3).outputs;
  };
  const std::array alone{render(2, 37), render(1, 1024)};
  Channels sum = alone[0];
  for (const int side : {0, 1})
    std::ranges::transform(sum[side], alone[1][side], sum[side].begin(), std::plus());
  EXPECT_LT(error_decibels(sum, render(0, 128)), -110);

  const auto power = [&](int part, int side, double low, double high) {
    return band_power(between(alone[part][side], 2, 3), low, high);
  };
  for (const int part : {0, 1}) {
    EXPECT_NEAR(power_decibels(total_power(alone[part], 2, 3) / 0.0025), 0, 0.1);
    EXPECT_NEAR(power_decibels(power(part, 0, 20, 150) / power(part, 1, 20, 150)), 0, 0.05);
  }
  // In the mono sum each has 0 dB over the other. Now it has a speaker where it is well above.
  double clearance = 0;
  constexpr int thirds = 15;  // of an octave, from 500 Hz
  for (int third = 0; third < thirds; ++third) {
    const double low = 500 * std::exp2(third / 3.0);
    const auto over = [&](int side) {
      return power_decibels(power(0, side, low, 1.26 * low) / power(1, side, low, 1.26 * low));
    };
    clearance += std::min(std::max(over(0), over(1)), std::max(-over(0), -over(1))) / thirds;
  }
  EXPECT_GT(clearance, 5);
}

TEST(Unmask, ChangesPartnersSlowlyAndOnlyForGoodReason) {
  const Samples noise = pink_noise(0.05, 1);
  ShowPlayer player(unmask_show({"", "", "", ""}), {noise, noise, noise, noise});
  player.set("/source/3/gain", "-12");
  player.set("/source/4/gain", "-12");
  player.play(2);
  ASSERT_EQ(partner_of(player, 1), 2);
  const auto before = live_pan_of(player, 1);
  player.set("/source/2/gain", "-3");  // 1 is now most like 3, but not by much
  player.set("/source/3/gain", "0");
  EXPECT_EQ(partner_of(player.play(5.5), 1), 2);
  EXPECT_LT(largest_step(before, live_pan_of(player, 1)), 0.1);

  player.set("/delete", R"("/source/2")");
  player.set("/delete", R"("/source/4")");
  for (int tenth = 0; tenth < 25; ++tenth) {
    const auto last = live_pan_of(player, 1);
    EXPECT_LT(largest_step(last, live_pan_of(player.play(0.1), 1)), 0.05);
  }
  EXPECT_EQ(partner_of(player, 1), 3);
  EXPECT_GT(largest_step(before, live_pan_of(player, 1)), 0.4);
}

TEST(Unmask, FreezeHoldsTheCurveThatTheReadingGives) {
  ShowPlayer player(unmask_show({"", ""}), {sine(3000, 0.25, 1), sine(3000, 0.25, 1)});
  player.set("/source/2/mute", "true");
  player.play(1.1);
  player.set("/automix/freeze", "true");
  const auto frozen = live_pan_of(player.play(0.1), 1);
  player.set("/source/2/node/out/pattern", R"("circle")");
  EXPECT_EQ(live_pan_of(player.play(1), 1), frozen);
  const auto heard = [&] {
    return pan_of(player.recent_amplitude(1, 3000), player.recent_amplitude(2, 3000));
  };
  const double live = heard();
  EXPECT_GT(std::abs(live), 0.2);
  player.set("/source/1/node/out/pan", to_json(scatter_reading(player, 1, "live_pan")));
  player.set("/source/1/node/out/pattern", R"("curve")");
  player.play(0.4);
  EXPECT_NEAR(heard(), live, 0.015);
}

TEST(Unmask, AdaptsAndLosesASourceWithoutAClick) {
  const Samples tone = tone_input(0.1)[0];
  ShowPlayer player(unmask_show({"", "", ""}), {tone, tone, tone});
  player.set("/source/2/mute", "true");
  player.set("/source/3/mute", "true");
  player.play(2);
  player.set("/delete", R"("/source/2")");
  player.play(0.5);
  player.set("/automix/freeze", "true");
  player.play(0.5);
  player.set("/automix/freeze", "false");
  EXPECT_GT(widest_pan(player.play(1.5), 1), 0.8);
  EXPECT_LT(splatter(player.outputs), -90);
}

TEST(Unmask, PairsTheMostSourcesThatAShowCanHave) {
  std::string sources;
  for (int number = 1; number <= most_sources; ++number) {
    sources += fmt::format(R"({}"{}": {{"template": "unmask", "input": {{"channels": [1]}},
        "node": {{"out": {{"bands": 4, "overlap": 2}}}}}})",
                           number > 1 ? "," : "", number);
  }
  ShowPlayer player(R"({"layout": "stereo", "source": {)" + sources + "}}", tone_input(0.001));
  const Value readings = player.play(2).engine().readings()["source"];
  const auto partner = [&](int source) {
    return readings[std::to_string(source)]["node"]["out"]["partner"].integer();
  };
  for (int source = 1; source <= most_sources; ++source)
    EXPECT_EQ(partner(partner(source)), source);
}

}  // namespace
}  // namespace rotunda
