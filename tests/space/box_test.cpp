#include <gtest/gtest.h>

#include "space/panner.h"
#include "tests/space/awkward_rigs.h"

namespace rotunda {
namespace {

TEST(Box, AQuarterOfTheWayAcrossAPair) {
  const std::array<Speaker, 2> pair{{{0, {-1.5, 2.6, 0}}, {1, {1.5, 2.6, 0}}}};
  PanHint hint = 0;
  Gains gains;
  make_box(pair)->pan({{-0.75, -4, 1}}, hint, gains);
  ASSERT_EQ(gains.count, 2);
  EXPECT_NEAR(gains.entries[0].gain, 0.924, 1e-3);
  EXPECT_NEAR(gains.entries[1].gain, 0.383, 1e-3);
}

TEST(Box, IsSoundOnAwkwardRigs) { expect_sound_on_awkward_rigs(make_box); }

}  // namespace
}  // namespace rotunda
