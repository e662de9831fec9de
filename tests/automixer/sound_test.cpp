// What is heard when a result lands, and of the A/B switch.

#include "tests/automixer/soundcheck.h"

namespace rotunda {
namespace {

struct EachMethod : Soundcheck, testing::WithParamInterface<std::tuple<const char*, const char*>> {
  // Of source 2, which it leaves as the only one that sounds.
  double decibels_alone() {
    EXPECT_EQ(set("/source/{1,3}/mute", true), "");
    player->play(0.7).forget().play(2);  // the whole of the noise, wherever it starts
    return power_decibels(total_power(player->outputs, 0, 2));
  }
};

TEST_P(EachMethod, FadesInAndComparesAtTheSameLevel) {
  const auto [method, layout] = GetParam();
  ASSERT_EQ(set("/layout", layout), "");
  player = std::make_unique<ShowPlayer>(to_json(editor.show()), noises());
  const Value before = editor.show();
  const double plain = decibels_alone();
  listen();
  ASSERT_EQ(set("/automix/run", fmt::format("{} seconds=1", method)), "");
  ASSERT_EQ(ending(), "done") << reading("outcome").text();
  EXPECT_NEAR(decibels_alone(), plain, 0.5);
  const Value foretold = ask("automix.result")["after"];
  ASSERT_EQ(set("/source/*/mute", false), "");
  player->play(0.2);
  EXPECT_GT(ask("automix.evidence")["now"]["release"].number(), 0.1) << to_json(foretold);
  ASSERT_EQ(set("/automix/compare", true), "");
  EXPECT_NEAR(decibels_alone(), plain, 0.5);
  ASSERT_EQ(set("/automix/compare", false), "");

  // The same edit under a tone.
  ShowPlayer toned(to_json(before), Channels{Samples(48000), tone_input()[0]});
  toned.play(2.5);
  toned.engine().update(editor.show());
  EXPECT_LT(splatter(toned.play(2).outputs), -80);
}

INSTANTIATE_TEST_SUITE_P(Automix, EachMethod,
                         testing::Values(std::tuple("pairs", "stereo"),
                                         std::tuple("refine", "stereo"), std::tuple("swarm", "5.1"),
                                         std::tuple("directivity", "stereo"),
                                         std::tuple("directivity", "5.1")));

}  // namespace
}  // namespace rotunda
