#include <gtest/gtest.h>

#include "space/phantom_image.h"
#include "space/placement_warnings.h"
#include "space/presets.h"

namespace rotunda {
namespace {

std::vector<Speaker> mains_at(std::initializer_list<Polar> places) {
  std::vector<Speaker> mains;
  for (const Polar& place : places)
    mains.push_back({static_cast<int>(mains.size()), to_vector(place)});
  return mains;
}

std::vector<Speaker> mains_of_preset(std::string_view name, double radius = 3) {
  std::vector<Speaker> mains;
  int channel = 0;
  for (const auto& each : find_preset(name, radius).value_or(std::vector<PresetSpeaker>())) {
    if (!each.is_sub) mains.push_back({channel, to_vector(each.position)});
    ++channel;
  }
  return mains;
}

using WarnedSpeakers = std::vector<std::vector<int>>;

WarnedSpeakers warned_of(std::string_view kind, const std::vector<Speaker>& mains) {
  WarnedSpeakers found;
  for (const PlacementWarning& warning : placement_warnings(mains)) {
    if (warning.kind == kind) found.push_back(warning.speakers);
  }
  return found;
}

TEST(PhantomImages, FollowTheSineLawOnARing) {
  const auto ring = mains_of_preset("ring4");
  const auto images = map_images(ring, *make_vbap(ring), 3, 3);
  ASSERT_EQ(std::ssize(images), image_map_rows * image_map_columns);
  for (int past = 0; past <= 90; past += image_map_step) {  // degrees past the speaker at 45
    const double near = std::pow(std::cos(radians(past)), 2);
    const PhantomImage& image = images[18 * image_map_columns + (45 + past) / image_map_step];
    EXPECT_NEAR(image.sharpness, std::hypot(near, 1 - near), 1e-3) << past;
    EXPECT_NEAR(image.error, std::abs(degrees(std::atan2(1 - near, near)) - past), 0.05) << past;
  }
}

TEST(PhantomImages, ReachTheTextbookLengthOfMaxRe) {
  const auto ring = mains_of_preset("ring8");
  for (int order = 1; order <= 3; ++order) {
    const auto images = map_images(ring, *make_ambisonic(ring), 3, order);
    const PhantomImage& image = images[18 * image_map_columns + 2];
    EXPECT_NEAR(image.sharpness, std::cos(radians(90.0 / (order + 1))), 0.005);
    EXPECT_LT(image.error, 0.5);
  }
}

TEST(PhantomImages, OfOneSpeakerStayOnIt) {
  const auto mono = mains_at({{90, 0, 2}});
  const auto images = map_images(mono, *make_dbap(mono), 2, 3);
  EXPECT_NEAR(images[18 * image_map_columns + 18].error, 0, 1e-6);
  EXPECT_NEAR(images[18 * image_map_columns + 54].error, 180, 1e-6);
  EXPECT_NEAR(images.back().error, 90, 1e-6);
  EXPECT_NEAR(images.back().sharpness, 1, 1e-6);
}

TEST(PlacementWarnings, SpareSoundRigs) {
  EXPECT_TRUE(placement_warnings({}).empty());
  EXPECT_TRUE(placement_warnings(mains_at({{0, 0, 0}, {0, 0, 0}})).empty());
  for (const char* name : {"mono", "stereo", "ring7", "ring8", "dome13", "dome32", "22.2"})
    EXPECT_TRUE(placement_warnings(mains_of_preset(name, 5)).empty()) << name;
  for (const std::string_view name : preset_names())
    EXPECT_TRUE(standard_warnings(mains_of_preset(name)).empty()) << name;
}

TEST(PlacementWarnings, NameFarSpeakersAndWideGaps) {
  EXPECT_EQ(warned_of("far", mains_at({{30, 0, 5.1}, {0, 0, 5}, {-30, 0, 9}})),
            (WarnedSpeakers{{1, 3}}));
  EXPECT_EQ(warned_of("gap", mains_of_preset("5.1")), (WarnedSpeakers{{5, 6}}));
  EXPECT_EQ(warned_of("gap", mains_at({{90, 0, 2}, {-90, 0, 2}})), (WarnedSpeakers{{2, 1}}));
  auto ring = mains_of_preset("ring8");
  ring.erase(ring.begin() + 2);
  EXPECT_EQ(warned_of("gap", ring), (WarnedSpeakers{{4, 2}}));
  EXPECT_EQ(warned_of("gap", mains_at({{30, 0, 2}, {-30, 5, 2}, {0, 90, 2}})),
            (WarnedSpeakers{{3, 2}}));
}

TEST(PlacementWarnings, KnowAStandardLayoutInAnyOrder) {
  const auto with_surround = [](double azimuth, double elevation) {
    return standard_warnings(
        mains_at({{azimuth, elevation, 2}, {0, 0, 2}, {-30, 0, 2}, {30, 0, 2}, {110, 0, 2}}));
  };
  EXPECT_TRUE(with_surround(-120, 15).empty());
  EXPECT_TRUE(with_surround(-170, 0).empty());  // no longer 5.0 at all
  EXPECT_EQ(with_surround(-110, 25).size(), 1U);
  const auto warnings = with_surround(-130, 0);
  ASSERT_EQ(warnings.size(), 1U);
  EXPECT_EQ(warnings[0].text,
            "Speaker 1 is at azimuth -130°, elevation 0°; ITU-R BS.2051 puts M-110 of 0+5+0 at "
            "azimuth -120° to -100°, elevation 0° to 15°.");
}

}  // namespace
}  // namespace rotunda
