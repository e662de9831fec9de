#include <gtest/gtest.h>

#include "tests/engine/headphone_show.h"

namespace rotunda {
namespace {

void expect_clean_ears(const ShowPlayer& player, std::string_view what, double most = -70) {
  const double decibels = splatter(player.phones);
  fmt::print("{}: {:.1f} dB\n", what, decibels);
  EXPECT_LT(decibels, most) << what;
}

// One edit in the middle of the window.
void expect_clean_edit(ShowPlayer& player, const std::string& address, std::string_view value,
                       double most = -70) {
  player.forget().play(2.5003).set(address, value);
  expect_clean_ears(player.play(1.9997), fmt::format("{} {}", address, value), most);
}

class HeadphoneSplatter : public testing::TestWithParam<const char*> {};

TEST_P(HeadphoneSplatter, Motion) {
  ShowPlayer player =
      headphone_player(GetParam(), tone_input(), R"({"motion": {"shape": "orbit", "period": 4}})");
  expect_clean_ears(player.play(4.5), "orbit");
  player.set("/source/1", R"({"motion": {"shape": "none"}, "aed": [20, 0, 3]})");

  // 100 reports a second, from a tracker and then from a finger.
  const auto follow = [&player](const std::string& address, const auto& value_at) {
    player.forget();
    for (int report = 0; report < 450; ++report) {
      player.set(address, value_at(std::sin(report / 40.0)));
      player.play(0.01);
    }
    expect_clean_ears(player, address);
  };
  follow("/headphones/ypr", [](double swing) {
    return fmt::format("[{}, {}, {}]", 60 * swing, 20 * swing, 10 * swing);
  });
  follow("/headphones/xyz", [](double swing) { return fmt::format("[{}, 0, 0]", swing / 2); });
  player.set("/headphones/xyz", "[0, 0, 0]");
  follow("/source/1/xyz", [](double swing) { return fmt::format("[{}, 0, 0]", swing); });
}

TEST_P(HeadphoneSplatter, Switches) {
  ShowPlayer player =
      headphone_player(GetParam(), {sine(test_tone, 0.25, 1), sine(test_tone, 0.1, 1)});
  player.set("/source/2", R"({"aed": [-100, 0, 3]})");
  expect_clean_edit(player, "/headphones/ypr", "[25, 0, 0]");
  expect_clean_edit(player, "/headphones/ypr", "[-155, 0, 0]");
  expect_clean_edit(player, "/source/2/solo", "true");
  expect_clean_edit(player, "/source/2/solo", "false");
  expect_clean_edit(player, "/headphones/head_width", "0.25");
  // A glide is 40 ms, as on the speakers.
  expect_clean_edit(player, "/source/1/azimuth", "-70", -63);
}

INSTANTIATE_TEST_SUITE_P(Modes, HeadphoneSplatter, testing::Values("rig", "hrtf", "model"));

TEST(HeadphoneSwitch, ModesAndFiles) {
  ShowPlayer player = headphone_player("off", tone_input(), R"({"aed": [60, 0, 3]})");
  for (const char* mode : {"hrtf", "rig", "model", "hrtf", "off", "model", "rig", "hrtf"}) {
    expect_clean_edit(player, "/headphones/mode", fmt::format(R"("{}")", mode));
  }
  expect_clean_edit(player, "/headphones/sofa", R"("delays.sofa")");
  expect_clean_edit(player, "/headphones/mute", "true");
}

}  // namespace
}  // namespace rotunda
