#include "tests/space/rigs.h"

namespace rotunda {
namespace {

std::vector<double> preset_angles(std::string_view name, double Polar::* angle) {
  std::vector<double> angles;
  const std::vector<PresetSpeaker> speakers = find_preset(name, 3).value();
  angles.reserve(speakers.size());
  for (const PresetSpeaker& speaker : speakers) angles.push_back(speaker.position.*angle);
  return angles;
}

TEST(Presets, RingsRunClockwiseFromFrontLeft) {
  EXPECT_EQ(preset_angles("ring4", &Polar::azimuth), (std::vector<double>{45, -45, -135, 135}));
  EXPECT_EQ(preset_angles("ring1", &Polar::azimuth), std::vector<double>{180});
  EXPECT_EQ(preset_angles("stereo", &Polar::azimuth), (std::vector<double>{30, -30}));
  EXPECT_EQ(preset_rig("ring256").size(), 256);
}

TEST(Presets, UnknownNamesGiveNothing) {
  for (const char* name :
       {"", "ring", "ring0", "ring257", "ring-4", "ring8x", "ring99999999999", "5"}) {
    EXPECT_FALSE(find_preset(name, 3)) << name;
  }
}

TEST(Presets, StandardLayoutsHaveTheLayersThatTheyAreNamedFor) {
  for (const std::string name : {"0+2+0", "0+5+0", "2+5+0", "4+5+0", "4+5+1", "3+7+0", "0+7+0",
                                 "4+7+0", "4+9+0", "9+10+3"}) {
    std::array<int, 3> layers = {};
    for (const auto& [channel, at] : preset_rig(name)) ++layers[at.z > 0 ? 0 : at.z == 0 ? 1 : 2];
    EXPECT_EQ(testing::PrintToString(layers[0]) + '+' + testing::PrintToString(layers[1]) + '+' +
                  testing::PrintToString(layers[2]),
              name);
  }
}

TEST(Presets, LabelsGiveTheAngles) {
  EXPECT_EQ(preset_angles("9.1.4", &Polar::azimuth),
            (std::vector<double>{30, -30, 0, 45, 90, -90, 135, -135, 45, -45, 135, -135, 15, -15}));
  EXPECT_EQ(preset_angles("3+7+0", &Polar::elevation),
            (std::vector<double>{0, 0, 0, 30, 30, 0, 0, 0, 0, 45, -30, -30}));
}

TEST(Presets, OnlyTheLfesAreSubs) {
  const std::vector<PresetSpeaker> speakers = find_preset("22.2", 2).value();
  ASSERT_EQ(speakers.size(), 24);
  for (int index = 0; index < 24; ++index) {
    EXPECT_EQ(speakers[index].is_sub, index == 3 || index == 9);
    EXPECT_EQ(speakers[index].position.distance, 2);
  }
  EXPECT_EQ(speakers[15].name, "T+000");
}

TEST(Presets, DomesHaveTheirRings) {
  const std::vector<double> elevations = preset_angles("dome", &Polar::elevation);
  for (const auto& [elevation, count] : {std::pair{0, 16}, {30, 10}, {60, 5}, {90, 1}}) {
    EXPECT_EQ(std::ranges::count(elevations, elevation), count);
  }
  EXPECT_EQ(preset_rig("dome"), preset_rig("dome32"));
  EXPECT_EQ(preset_rig("dome13").size(), 13);
}

}  // namespace
}  // namespace rotunda
