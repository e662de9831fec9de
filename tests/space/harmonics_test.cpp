#include <gtest/gtest.h>

#include "space/harmonic_rotation.h"
#include "tests/space/scipy_harmonics.h"

namespace rotunda {
namespace {

TEST(Harmonics, EqualSciPys) {
  for (const auto& [azimuth, elevation, values] : scipy_harmonics) {
    Harmonics harmonics;
    encode_source(to_vector({azimuth, elevation, 2}), 0, highest_order, harmonics);
    for (std::size_t index = 0; index < values.size(); ++index) {
      EXPECT_NEAR(harmonics[index], values[index], 1e-5) << azimuth << ", harmonic " << index;
    }
  }
}

TEST(Harmonics, OnlyTheFirstIsLeftAtTheCentreOrAtFullSpread) {
  Harmonics harmonics;
  encode_source({}, 0, highest_order, harmonics);
  EXPECT_EQ(harmonics, Harmonics{1});
  encode_source({1, 2, 3}, 1, highest_order, harmonics);
  EXPECT_EQ(harmonics, Harmonics{1});
}

void expect_turned(HarmonicRotation& rotation, Vector from, Vector to) {
  Harmonics before;
  Harmonics expected;
  write_harmonics(from, highest_order, before);
  write_harmonics(to, highest_order, expected);
  Harmonics after = {};
  for (int harmonic = 0; harmonic < std::ssize(before); ++harmonic) {
    Harmonics column;
    rotation.write_column(harmonic, column);
    for (int row = 0; row < std::ssize(after); ++row) after[row] += column[row] * before[harmonic];
  }
  for (int row = 0; row < std::ssize(after); ++row) {
    ASSERT_NEAR(after[row], expected[row], 1e-5) << "harmonic " << row;
  }
}

TEST(HarmonicRotation, RollsThenPitchesThenYaws) {
  HarmonicRotation rotation(highest_order);
  rotation.set(70, 25, 40);
  expect_turned(rotation, {0, 1, 0}, to_vector({70, 25, 1}));
  rotation.set(0, 0, 40);
  expect_turned(rotation, {-1, 0, 0}, to_vector({90, 40, 1}));
  rotation.set(-100, 0, 0);
  expect_turned(rotation, to_vector({17, -33, 1}), to_vector({-83, -33, 1}));
  // The left goes to the top, then to 30 degrees behind it, and then round by the yaw.
  rotation.set(20, 30, 90);
  expect_turned(rotation, {-1, 0, 0}, to_vector({200, 60, 1}));
}

}  // namespace
}  // namespace rotunda
