#include <fmt/core.h>
#include <gtest/gtest.h>

#include "mix/rig.h"
#include "protocol/refusal.h"
#include "tests/measure/player.h"
#include "tests/space/scipy_harmonics.h"

namespace rotunda {
namespace {

// A recording of the test tone, with these gains on its channels.
Channels recording(std::span<const double> gains) {
  Channels channels;
  for (const double gain : gains) channels.push_back(sine(test_tone, 0.25 * gain, 0.25));
  return channels;
}

// From azimuth 45 and elevation 35.
Channels ambix_recording(int order) {
  return recording(std::span(scipy_harmonics[1].values).first((order + 1) * (order + 1)));
}

std::string bed_show(std::string_view layout, std::size_t channels, std::string_view bed = "",
                     std::string_view source = R"("gain": 0)") {
  std::string ports = "1";
  for (std::size_t port = 2; port <= channels; ++port) ports += fmt::format(", {}", port);
  return fmt::format(R"({{"rotunda": 1, "layout": "{}", "source": {{"1": {{"template": "ambisonic",
      "input": {{"channels": [{}]}}, "node": {{"out": {{{}}}}}, {}}}}}}})",
                     layout, ports, bed, source);
}

// The energy vector's direction, and the power in dB against the recorded tone's.
std::pair<Polar, double> heard(const std::string& show, const Channels& inputs) {
  ShowPlayer player(show, inputs);
  player.play(0.25);
  Vector sum;
  for (const auto& [channel, position] : main_speakers_of(player.show()["speaker"])) {
    sum = sum + unit(position) * mean_power(player.outputs[channel]);
  }
  return {to_polar(sum), power_decibels(total_power(player.outputs, 0, 0.25) / (0.25 * 0.25 / 2))};
}

// Each channel of the bus over the tone, sign and all, from `from` seconds on.
std::vector<double> bus_gains(const std::string& show, const Channels& inputs, int order,
                              double from = 0) {
  ShowPlayer player(show, inputs, {.ambisonic_order = order});
  player.play(from + 0.25);
  const Samples tone = sine(test_tone, 0.25, 0.25);
  std::vector<double> gains;
  for (const Samples& channel : player.ambisonic) {
    double sum = 0;
    for (int frame = 0; const double sample : between(channel, from, from + 0.25)) {
      sum += sample * tone[frame++];
    }
    gains.push_back(sum / static_cast<double>(tone.size()) / mean_power(tone));
  }
  return gains;
}

void expect_gains(const std::vector<double>& gains, std::span<const double> expected) {
  ASSERT_LE(gains.size(), expected.size());
  ASSERT_FALSE(gains.empty());
  for (std::size_t index = 0; index < gains.size(); ++index) {
    EXPECT_NEAR(gains[index], expected[index], 1e-5) << "channel " << index;
  }
}

// Fifty speakers, evenly over the sphere, take the place of the layout.
std::string on_a_sphere(const std::string& show) {
  std::string speakers;
  for (int index = 0; index < 50; ++index) {
    speakers += fmt::format(R"({}"{}": {{"aed": [{}, {}, 3]}})", index > 0 ? "," : "", index + 1,
                            wrap_azimuth(137.508 * index), degrees(std::asin(0.98 - index / 25.0)));
  }
  return fmt::format(R"({}, "speaker": {{{}}}}})", show.substr(0, show.size() - 1), speakers);
}

TEST(Bed, PlaysFromTheRecordedDirection) {
  for (int order = 1; order <= 7; ++order) {
    const Channels inputs = ambix_recording(order);
    const auto [direction, level] = heard(on_a_sphere(bed_show("mono", inputs.size())), inputs);
    EXPECT_NEAR(direction.azimuth, 45, 3) << order;
    EXPECT_NEAR(direction.elevation, 35, 3) << order;
    EXPECT_NEAR(level, 0, 0.5) << order;
  }
}

TEST(Bed, IsAsLoudAsAPannedSourceOverAllSides) {
  for (const char* layout : {"mono", "stereo", "5.1", "ring8", "ring64", "22.2", "dome32"}) {
    double level = 0;
    for (const auto& [left, front] : {std::pair{0.0, 1.0}, {1, 0}, {0, -1}, {-1, 0}}) {
      level += heard(bed_show(layout, 4), recording(std::array{1.0, left, 0.0, front})).second / 4;
    }
    EXPECT_NEAR(level, 0, 1) << layout;
  }
}

TEST(Bed, TurnsWithItsAnglesAndTheSourceAndFadesWithDistance) {
  const Channels inputs = ambix_recording(3);
  const double level = heard(bed_show("ring8", 16), inputs).second;
  const auto [turned, far_level] =
      heard(bed_show("ring8", 16, R"("yaw": 30)", R"("aed": [50, 0, 6], "gain": -3)"), inputs);
  EXPECT_NEAR(turned.azimuth, 125, 0.1);
  EXPECT_NEAR(far_level - level, -9.02, 0.05);

  const Channels front = recording(std::array{1.0, 0.0, 0.0, 1.0});
  const Channels left = recording(std::array{1.0, 1.0, 0.0, 0.0});
  const std::array up_front{1.0, 0.0, 0.5, std::sqrt(0.75)};
  const std::array up_left{1.0, std::sqrt(0.75), 0.5, 0.0};
  expect_gains(bus_gains(bed_show("stereo", 4, R"("pitch": 30)"), front, 1), up_front);
  expect_gains(bus_gains(bed_show("stereo", 4, R"("roll": 30)"), left, 1), up_left);
}

TEST(Bed, ConvertsFuma) {
  // Furse and Malham's encoding equations.
  const double turn = radians(45);
  const double up = std::sin(radians(35));
  const double level = std::cos(radians(35));
  std::vector<double> gains{std::sqrt(0.5)};
  const auto add_pair = [&](int degree, double gain) {
    gains.insert(gains.end(), {gain * std::cos(degree * turn), gain * std::sin(degree * turn)});
  };
  add_pair(1, level);
  gains.insert(gains.end(), {up, 1.5 * up * up - 0.5});
  add_pair(1, 2 * up * level);
  add_pair(2, level * level);
  gains.push_back(up * (5 * up * up - 3) / 2);
  add_pair(1, std::sqrt(135.0 / 256) * level * (5 * up * up - 1));
  add_pair(2, std::sqrt(27.0 / 4) * up * level * level);
  add_pair(3, level * level * level);
  const std::string show = bed_show("stereo", 16, R"("format": "fuma")");
  expect_gains(bus_gains(show, recording(gains), 3), scipy_harmonics[1].values);
}

TEST(Bed, RefusesANumberOfChannelsThatItsFormatLacks) {
  try {
    const ShowPlayer player(bed_show("ring8", 6), {});
    FAIL();
  } catch (const Refusal& refusal) {
    EXPECT_EQ(refusal.place(), "/source/1/node/out/in");
    EXPECT_TRUE(refusal.cause().starts_with("6 channels are wired, but AmbiX has"));
  }
}

TEST(Bed, NothingClicks) {
  const auto splatter_of = [](const std::string& address, std::string_view value) {
    ShowPlayer player(bed_show("dome13", 16), ambix_recording(3));
    player.play(2.5).set(address, value);
    return splatter(player.play(2).outputs);
  };
  EXPECT_LT(splatter_of("/source/1/node/out/yaw", "180"), -60);
  EXPECT_LT(splatter_of("/source/1/node/out/pitch", "-90"), -60);
  EXPECT_LT(splatter_of("/source/1/node/out/format", R"("fuma")"), -60);
  EXPECT_LT(splatter_of("/source/1/aed", "[120, 0, 9]"), -60);
  EXPECT_LT(splatter_of("/source/1/input/channels", "[1, 2, 3, 4]"), -60);
  EXPECT_LT(splatter_of("/speaker/1/azimuth", "80"), -60);
  EXPECT_LT(splatter_of("/layout", R"("ring16")"), -60);

  const std::string orbit = R"("motion": {"shape": "orbit", "period": 4})";
  ShowPlayer player(bed_show("dome32", 64, "", orbit), ambix_recording(7));
  EXPECT_LT(splatter(player.play(4.5).outputs), -70);
}

std::string point_show(std::string_view keys) {
  return fmt::format(
      R"({{"rotunda": 1, "layout": "stereo", "source": {{"1": {{"air": "off", {}}}}}}})", keys);
}

TEST(AmbisonicBus, EncodesPointsWhateverTheRigAndPanner) {
  for (const auto& [azimuth, elevation, values] : scipy_harmonics) {
    const std::string place = fmt::format(R"("aed": [{}, {}, 3])", azimuth, elevation);
    expect_gains(bus_gains(point_show(place), tone_input(), 7), values);
    expect_gains(bus_gains(point_show(place + R"(, "panner": "wfs")"), tone_input(), 2), values);
  }
}

TEST(AmbisonicBus, HasDistanceSpreadAndWidening) {
  const auto gains_of = [](std::string_view keys) {
    return bus_gains(point_show(keys), tone_input(), 1);
  };
  expect_gains(gains_of(R"("aed": [90, 0, 6])"), std::array{0.5, 0.5, 0.0, 0.0});
  expect_gains(gains_of(R"("spread": 1)"), std::array{1.0, 0.0, 0.0, 0.0});
  expect_gains(gains_of(R"("distance": 0)"), std::array{1.0, 0.0, 0.0, 0.0});
}

TEST(AmbisonicBus, HearsOtherEmittersFromTheSpeakersAndPassesABedThrough) {
  const std::string direct = point_show(R"("node": {"out": {"type": "direct", "output": 1}})");
  expect_gains(bus_gains(direct, tone_input(), 1), std::array{1.0, 0.5, 0.0, std::sqrt(0.75)});
  expect_gains(bus_gains(bed_show("ring8", 64), ambix_recording(7), 5), scipy_harmonics[1].values);
}

TEST(AmbisonicBus, OrbitsAndJumpsDoNotClick) {
  ShowPlayer orbit(point_show(R"("motion": {"shape": "orbit", "period": 4})"), tone_input(),
                   {.ambisonic_order = 7});
  EXPECT_LT(splatter(orbit.play(4.5).ambisonic), -70);
  ShowPlayer jump(point_show(R"("azimuth": 0)"), tone_input(), {.ambisonic_order = 3});
  jump.play(2.5).set("/source/1/azimuth", "180");
  EXPECT_LT(splatter(jump.play(2).ambisonic), -60);
  EXPECT_LT(jump.ambisonic[3].back() * jump.ambisonic[0].back(), 0) << "it ends up behind";
}

}  // namespace
}  // namespace rotunda
