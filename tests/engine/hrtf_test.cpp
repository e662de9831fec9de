// What the headphones play, against the SOFA file itself.

#include <gtest/gtest.h>
#include <mysofa.h>

#include <numeric>

#include "formats/sofa.h"
#include "tests/engine/headphone_show.h"
#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

double third_octave_decibels(std::span<const float> samples, double centre, double rate) {
  constexpr int count = 24;
  double power = 0;
  for (int index = 0; index < count; ++index) {
    const double frequency = centre * std::exp2(((index + 0.5) / count - 0.5) / 3);
    power += std::norm(response_at(samples, frequency, rate));
  }
  return power_decibels(power);
}

// Some 36 of the file's directions, in the bands from 100 Hz to 16 kHz that it holds.
void expect_as_in_file(const std::filesystem::path& file, double rate) {
  int error = 0;
  const std::unique_ptr<MYSOFA_HRTF, void (*)(MYSOFA_HRTF*)> sofa(mysofa_load(file.c_str(), &error),
                                                                  mysofa_free);
  ASSERT_TRUE(sofa) << file;
  mysofa_tospherical(sofa.get());
  const double file_rate = sofa->DataSamplingRate.values[0];
  ShowPlayer player = headphone_player("off", headphone_clicks(rate), "{}",
                                       {.rate = rate, .folder = file.parent_path()});
  const std::string name = file == default_sofa_file() ? "" : file.filename();
  player.set("/headphones", fmt::format(R"({{"mode": "hrtf", "sofa": "{}"}})", name));
  double worst_delay = 0;
  std::vector<double> gains;
  for (std::size_t index = 0; index < sofa->M; index += sofa->M / 36) {
    const float* place = &sofa->SourcePosition.values[3 * index];
    const Channels heard = click_from(player, to_vector({place[0], place[1], 3}));
    const float* left = &sofa->DataIR.values[2 * index * sofa->N];
    const float* right = left + sofa->N;
    const Channels stored{{left, right}, {right, right + sofa->N}};
    const float* delays = &sofa->DataDelay.values[2 * index % sofa->DataDelay.elements];
    const double delay =
        interaural_delay(stored, file_rate) + 1e6 * (delays[1] - delays[0]) / file_rate;
    worst_delay = std::max(worst_delay, std::abs(interaural_delay(heard, rate) - delay));
    for (int band = -10; band <= 12; ++band) {
      const double centre = 1000 * std::exp2(band / 3.0);
      if (centre > 0.4 * file_rate) break;
      for (int ear = 0; ear < 2; ++ear) {
        gains.push_back(third_octave_decibels(heard[ear], centre, rate) -
                        third_octave_decibels(stored[ear], centre, file_rate));
      }
    }
  }
  const double overall = std::reduce(gains.begin(), gains.end()) / gains.size();
  const auto [least, most] = std::ranges::minmax(gains);
  const double worst_level = std::max(most - overall, overall - least);
  fmt::print("{} at {} Hz: delays within {:.0f} us, levels within {:.2f} dB\n",
             file.filename().string(), rate, worst_delay, worst_level);
  EXPECT_LT(worst_delay, 40);
  EXPECT_LT(worst_level, 1.5);
}

class HrtfAtRate : public testing::TestWithParam<int> {};

// ROTUNDA_TEST_SOFA names another file to check in its place.
TEST_P(HrtfAtRate, KemarIsAsInItsFile) {
  const char* other = std::getenv("ROTUNDA_TEST_SOFA");
  expect_as_in_file(other ? other : default_sofa_file(), GetParam());
}

TEST_P(HrtfAtRate, DataDelayIsHonoured) {
  expect_as_in_file(ROTUNDA_SOFA_FOLDER "/delays.sofa", GetParam());
}

INSTANTIATE_TEST_SUITE_P(Rates, HrtfAtRate, testing::Values(44100, 48000, 96000));

// Down the left side and under the head, where KEMAR has nothing below -40 degrees.
TEST(Hrtf, MissingDirectionsAreFilledSmoothly) {
  ShowPlayer player = headphone_player("hrtf", headphone_clicks());
  Channels before = click_from(player, to_vector({90, -30, 3}));
  for (int elevation = -35; elevation >= -150; elevation -= 5) {
    const Channels ears = click_from(player, to_vector({90, 1.0 * elevation, 3}));
    EXPECT_NEAR(interaural_delay(ears), interaural_delay(before), 130) << elevation;
    EXPECT_NEAR(ears_decibels(ears), ears_decibels(before), 1.5) << elevation;
    before = ears;
  }
  EXPECT_LT(interaural_delay(before), -400);
  EXPECT_NEAR(interaural_delay(click_from(player, {0, 0, -3})), 0, 60);
}

// The file's neighbours at 0 and 30 degrees arrive 177 us apart: a plain average would have no
// sound at 2.8 kHz.
TEST(Hrtf, NeighboursBlendWithoutCombing) {
  ShowPlayer player = headphone_player("off", headphone_clicks());
  player.set("/headphones", R"({"mode": "hrtf", "sofa": "delays.sofa"})");
  player.play(0.1);
  const auto level = [&player](double azimuth) {
    return third_octave_decibels(click_from(player, to_vector({azimuth, 0, 3}))[0], 2830,
                                 test_rate);
  };
  EXPECT_NEAR(level(15), (level(0) + level(30)) / 2, 0.5);
}

TEST(Hrtf, AnUnusableFileIsRefusedAndTheOldOnePlaysOn) {
  const ScratchFolder folder;
  folder.write("words.sofa", "These are not impulse responses.");
  std::filesystem::copy(ROTUNDA_SOFA_FOLDER, folder.path());
  std::filesystem::copy_file(folder / "delays.sofa", folder / "cut.sofa");
  std::filesystem::resize_file(folder / "cut.sofa", 20000);
  ShowPlayer player = headphone_player("off", headphone_clicks(), "{}", {.folder = folder.path()});
  player.set("/headphones", R"({"mode": "hrtf", "sofa": "delays.sofa"})");
  player.play(0.1);
  const Channels before = click_from(player, {-2, 1, 0});
  for (const auto& [file, cause] :
       std::vector<std::pair<std::string, std::string>>{{"words.sofa", "is not a SOFA file"},
                                                        {"cut.sofa", "is damaged"},
                                                        {"absent.sofa", "absent.sofa"},
                                                        {"one_ear.sofa", "has 1 receivers"}}) {
    try {
      player.set("/headphones/sofa", '"' + file + '"');
      ADD_FAILURE() << file << " was accepted";
    } catch (const Refusal& refusal) {
      EXPECT_EQ(refusal.place(), "/headphones/sofa");
      EXPECT_NE(refusal.cause().find(cause), std::string::npos) << refusal.what();
    }
  }
  EXPECT_LT(error_decibels(click_from(player, {-2, 1, 0}), before), -70);
}

}  // namespace
}  // namespace rotunda
