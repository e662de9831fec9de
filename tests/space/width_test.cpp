#include "tests/space/rigs.h"

namespace rotunda {
namespace {

TEST(Spread, GrowsFromAPointToAllRound) {
  for (const char* name : {"ring4", "ring8", "ring32", "ring256"}) {
    const Rig rig = preset_rig(name);
    const auto panner = make_vbap(rig);
    for (const double azimuth : {0.0, 10.0, 22.5, 45.0, 100.0}) {
      SCOPED_TRACE(testing::Message() << name << " at " << azimuth);
      const Vector position = to_vector({azimuth, 0, 3});
      Levels before = levels_at(*panner, {position});
      for (int step = 1; step <= 200; ++step) {
        const Levels levels = levels_at(*panner, {position, step / 200.0});
        EXPECT_LT(length(energy_vector(rig, levels)), length(energy_vector(rig, before)) + 1e-5);
        EXPECT_LT(largest_difference(levels, before), 0.06);
        before = levels;
      }
      const double even = 1 / std::sqrt(rig.size());
      EXPECT_LT(largest_difference(Levels(rig.size(), even), before), 0.05 * even);
    }
  }
}

TEST(Spread, KeepsItsWidthAndDirectionAsItMoves) {
  for (const char* name : {"ring32", "ring256"}) {
    const Rig rig = preset_rig(name);
    const auto panner = make_vbap(rig);
    for (const double spread : {0.1, 0.2, 0.5, 0.8}) {
      const auto image = [&](double azimuth) {
        return energy_vector(rig, levels_at(*panner, {to_vector({azimuth, 0, 3}), spread}));
      };
      for (int azimuth = 0; azimuth < 180; ++azimuth) {
        EXPECT_NEAR(length(image(azimuth)), length(image(0)), 0.01);
        EXPECT_NEAR(to_polar(image(azimuth)).azimuth, azimuth, 1.5);
      }
    }
  }
}

TEST(Spread, SurroundsTheSourceOnADome) {
  const Rig rig = preset_rig("dome32");
  const auto panner = make_vbap(rig);
  const Vector position = to_vector({70, 40, 3});
  const Vector image = energy_vector(rig, levels_at(*panner, {position, 0.25}));
  EXPECT_GT(dot(unit(image), unit(position)), std::cos(radians(3)));
  EXPECT_LT(length(image), length(energy_vector(rig, levels_at(*panner, {position}))) - 0.02);
  EXPECT_EQ(gains_at(*panner, {position, 1}).count, 32);
}

TEST(Widening, GrowsUntilTheCentreSharesEvenly) {
  for (const char* name : {"ring8", "ring256"}) {
    const Rig rig = preset_rig(name);
    const auto panner = make_vbap(rig);
    const Vector edge = rig[2].position;
    Levels before = levels_at(*panner, {edge});
    for (int step = 99; step >= 0; --step) {
      const Levels levels = levels_at(*panner, {edge * (step / 100.0)});
      const double focus = dot(energy_vector(rig, levels), unit(edge));
      EXPECT_LT(focus, dot(energy_vector(rig, before), unit(edge)));
      EXPECT_GT(focus, -1e-6);
      EXPECT_LT(largest_difference(levels, before), 0.03);
      before = levels;
    }
    EXPECT_LT(largest_difference(Levels(rig.size(), 1 / std::sqrt(rig.size())), before), 1e-6);
  }
}

TEST(Widening, StartsAtTheSpeakersDistanceInThatDirection) {
  const auto panner =
      make_vbap(Rig{{0, {0, 6, 0}}, {1, {2, 0, 0}}, {2, {0, -6, 0}}, {3, {-2, 0, 0}}});
  EXPECT_EQ(gains_at(*panner, {{3, 0, 0}}).count, 1);
  EXPECT_EQ(gains_at(*panner, {{0, 3, 0}}).count, 4);
  EXPECT_EQ(gains_at(*panner, {to_vector({45, 0, 4})}).count, 2);
  EXPECT_EQ(gains_at(*panner, {to_vector({45, 0, 3.9})}).count, 4);
}

TEST(Widening, BringsInASpeakerAtTheOrigin) {
  Rig rig = preset_rig("ring8");
  add_speaker(rig, {});
  const auto panner = make_vbap(rig);
  EXPECT_EQ(levels_at(*panner, {{0, 3, 0}})[8], 0);
  EXPECT_NEAR(levels_at(*panner, {{0, 0.01, 0}})[8], 1.0 / 3, 0.01);
}

}  // namespace
}  // namespace rotunda
