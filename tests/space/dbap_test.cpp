#include "tests/space/awkward_rigs.h"

namespace rotunda {
namespace {

TEST(Dbap, GainsFallSixDecibelsForEachDoublingOfDistance) {
  const Rig rig = {{0, {1, 0, 0}}, {1, {0, -2, 0}}, {2, {0, 0, 4}}};
  const Levels levels = levels_at(*make_dbap(rig), {.position = {}, .blur = 0});
  EXPECT_NEAR(levels[0], 4 / std::sqrt(21), 1e-5);
  EXPECT_NEAR(levels[1], 2 / std::sqrt(21), 1e-5);
  EXPECT_NEAR(levels[2], 1 / std::sqrt(21), 1e-5);
}

TEST(Dbap, BlurKeepsASourceOnASpeakerFromCollapsingIntoIt) {
  const Rig rig = {{0, {-2, 1, 0}}, {1, {2, 1, 0}}};
  const auto panner = make_dbap(rig);
  EXPECT_NEAR(levels_at(*panner, {.position = {-2, 1, 0}, .blur = 0})[0], 1, 1e-5);
  const Levels blurred = levels_at(*panner, {.position = {-2, 1, 0}, .blur = 3});
  EXPECT_NEAR(blurred[1] / blurred[0], 3.0 / 5, 1e-5);
}

TEST(Dbap, SpreadWidensUntilAllPlayEqually) {
  const Rig rig = preset_rig("ring8");
  const auto panner = make_dbap(rig);
  double focus = 1;
  for (const double spread : {0.0, 0.25, 0.5, 0.75, 1.0}) {
    const double next = length(energy_vector(rig, levels_at(*panner, {{0, 3, 0}, spread})));
    EXPECT_LT(next, focus - 0.02);
    focus = next;
  }
  EXPECT_NEAR(focus, 0, 1e-5);
}

TEST(Dbap, AnEmptyRigHasNoGains) { EXPECT_EQ(gains_at(*make_dbap({}), {{0, 1, 0}}).count, 0); }

TEST(Dbap, IsSoundOnAwkwardRigs) { expect_sound_on_awkward_rigs(make_dbap); }

}  // namespace
}  // namespace rotunda
