#include "tests/space/awkward_rigs.h"
#include "tests/space/csound_gains.h"

namespace rotunda {
namespace {

void expect_reference(const Rig& rig, const std::vector<ReferenceCase>& cases) {
  const auto panner = make_vbap(rig);
  for (const auto& [azimuth, elevation, gains] : cases) {
    for (const double distance : {3.0, 50.0}) {
      const Placement placement{to_vector({azimuth, elevation, distance})};
      EXPECT_LT(largest_difference(gains, levels_at(*panner, placement)), 1e-4)
          << azimuth << ", " << elevation;
      EXPECT_EQ(gains_at(*panner, placement).count,
                std::ssize(gains) - std::ranges::count(gains, 0));
    }
  }
}

TEST(Vbap, MatchesCsoundOnARing) {
  expect_reference(flat_rig({30, -30, 0, 110, -110}), csound_ring_gains);
}

TEST(Vbap, MatchesCsoundOnADome) {
  Rig rig;
  add_ring(rig, 5, 0, 0);
  add_ring(rig, 5, 36, 40);
  add_ring(rig, 1, 0, 90);
  expect_reference(rig, csound_dome_gains);
}

TEST(Vbap, IsSoundOnAwkwardRigs) { expect_sound_on_awkward_rigs(make_vbap); }

TEST(Vbap, GivesNothingWithNoSpeakers) {
  EXPECT_EQ(gains_at(*make_vbap({}), {{0, 3, 0}, 0.5}).count, 0);
}

TEST(Vbap, UsesTheSpeakersChannels) {
  const auto panner = make_vbap(Rig{{200, {-1, 2, 0}}, {7, {1, 2, 0}}});
  for (const Placement& placement : {Placement{{0, 3, 0}}, {{0, 1, 0}}, {{0, 3, 0}, 0.5}, {}}) {
    const Levels levels = levels_at(*panner, placement);
    EXPECT_NEAR(levels[200], std::sqrt(0.5), 1e-5);
    EXPECT_NEAR(levels[7], std::sqrt(0.5), 1e-5);
  }
}

TEST(Vbap, IsSineAndCosineOnFourSpeakers) {
  const auto panner = make_vbap(preset_rig("ring4"));
  for (int angle = 0; angle <= 90; angle += 5) {
    const Levels expected = {std::cos(radians(angle)), std::sin(radians(angle)), 0, 0};
    EXPECT_LT(largest_difference(expected, levels_at(*panner, {to_vector({45.0 - angle, 0, 3})})),
              1e-4);
  }
}

TEST(Vbap, PlaysOneSpeakerFromItsOwnPosition) {
  for (const char* name : {"stereo", "ring3", "ring256", "7.1.4", "22.2", "dome13", "dome32"}) {
    const Rig rig = in_millimetres(preset_rig(name));
    const auto panner = make_vbap(rig);
    for (const auto& [channel, position] : rig) {
      const Gains gains = gains_at(*panner, {position});
      ASSERT_EQ(gains.count, 1) << name << ' ' << channel;
      EXPECT_EQ(gains.entries[0].channel, channel);
    }
  }
}

TEST(Vbap, StaysSparseOnTheEdgeOfARoundedRig) {
  for (const char* name : {"ring7", "ring32", "5.1", "dome32"}) {
    const auto panner = make_vbap(in_millimetres(preset_rig(name)));
    for (int azimuth = 0; azimuth < 360; ++azimuth) {
      EXPECT_LE(gains_at(*panner, {in_millimetres(to_vector({1.0 * azimuth, 0, 3}))}).count, 2);
    }
  }
}

TEST(Vbap, UsesPairsOnUnevenAndRaisedRings) {
  Rig uneven;
  for (int index = 0; index < 64; ++index) {
    add_speaker(uneven, to_vector({index * 360.0 / 64, 3 * std::sin(index * index), 3}));
  }
  Rig raised;
  add_ring(raised, 8, 0, 25);
  for (const Rig& rig : {uneven, raised}) {
    const auto panner = make_vbap(rig);
    for (int azimuth = 0; azimuth < 360; ++azimuth) {
      const Placement placement{to_vector({1.0 * azimuth, 0, 3})};
      EXPECT_LE(gains_at(*panner, placement).count, 2);
      const Vector image = velocity_vector(rig, gains_at(*panner, placement));
      EXPECT_NEAR(wrap_azimuth(to_polar(image).azimuth - azimuth), 0, 0.01);
    }
  }
}

TEST(Vbap, KeepsTheDirectionExactInFourSidedFaces) {
  Rig rig;
  add_ring(rig, 8, 22.5, 0);
  add_ring(rig, 8, 22.5, 35);
  const auto panner = make_vbap(rig);
  for (int step = 0; step < 200; ++step) {
    const Vector direction = to_vector({step * 17.0, step * 0.45, 1});
    const Vector velocity = velocity_vector(rig, gains_at(*panner, {direction * 3}));
    EXPECT_LT(length(unit(velocity) - direction), 1e-4);
  }
}

TEST(Vbap, SharesBetweenCoincidentSpeakers) {
  const auto panner = make_vbap(flat_rig({30, 30, -30, -30.01, -29.99}));
  const Levels expected = {0.5, 0.5, std::sqrt(1.0 / 6), std::sqrt(1.0 / 6), std::sqrt(1.0 / 6)};
  EXPECT_LT(largest_difference(expected, levels_at(*panner, {{0, 3, 0}})), 1e-4);
}

TEST(Vbap, FoldsTheRearOntoTheSameSideOfAFrontRig) {
  for (const Rig& rig : {flat_rig({30, -30}), flat_rig({60, -60, 20, -20})}) {
    const auto panner = make_vbap(rig);
    for (int azimuth = 60; azimuth <= 140; azimuth += 10) {
      EXPECT_GT(levels_at(*panner, {to_vector({1.0 * azimuth, 0, 3})})[0], 0.98) << azimuth;
    }
    const Levels expected = {std::sqrt(0.5), std::sqrt(0.5), 0, 0};
    EXPECT_LT(largest_difference(expected, levels_at(*panner, {{0, -3, 0}})), 1e-4);
  }
}

TEST(Vbap, SharesASourceAboveAFlatRing) {
  const Levels levels = levels_at(*make_vbap(preset_rig("ring8")), {{0, 0, 3}});
  EXPECT_LT(largest_difference(Levels(8, std::sqrt(0.125)), levels), 1e-5);
}

void expect_symmetric(const Rig& rig) {
  const auto mirrored = [](Vector point) { return Vector{-point.x, point.y, point.z}; };
  std::vector<int> twins;
  for (const Speaker& speaker : rig) {
    twins.push_back(std::ranges::min(rig, {}, [&](const Speaker& other) {
                      return length(other.position - mirrored(speaker.position));
                    }).channel);
  }
  const auto panner = make_vbap(rig);
  double worst = 0;
  for (int step = 0; step < 600; ++step) {
    const Vector point = to_vector({step * 37.1, step * 0.3 - 90, step % 5 == 0 ? 2.0 : 6.0});
    const double spread = step % 7 == 0 ? 0.3 : 0;
    const Levels left = levels_at(*panner, {point, spread});
    const Levels right = levels_at(*panner, {mirrored(point), spread});
    for (std::size_t index = 0; index < rig.size(); ++index) {
      worst = std::max(worst, std::abs(left[index] - right[twins[index]]));
    }
  }
  EXPECT_LT(worst, 1e-4);
}

TEST(Vbap, PansSymmetricRigsSymmetrically) {
  std::vector<std::pair<std::string, Rig>> rigs(4);
  for (const std::string_view name : preset_names()) rigs.emplace_back(name, preset_rig(name));
  rigs[0].first = "stacked rings";
  add_ring(rigs[0].second, 6, 30, 0);
  add_ring(rigs[0].second, 6, 30, 40);
  rigs[1].first = "wall";
  rigs[2].first = "raised line";
  for (int column = -3; column <= 3; ++column) {
    for (const double height : {0, 1, 2}) add_speaker(rigs[1].second, {column * 0.7, 3, height});
    add_speaker(rigs[2].second, {column * 0.7, 3, 1.1});
  }
  rigs[3] = {"half ring", flat_rig({85, 30, -30, -85})};
  for (const auto& [name, rig] : rigs) {
    SCOPED_TRACE(name);
    expect_symmetric(rig);
    expect_symmetric(in_millimetres(rig));
  }
}

}  // namespace
}  // namespace rotunda
