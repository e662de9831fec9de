#include <random>

#include "tests/control/keeping.h"

namespace rotunda {
namespace {

using namespace std::chrono_literals;
using Undo = Keeping;

TEST_F(Undo, ADeletedSourceComesBackWithItsWiresAndModulators) {
  ASSERT_EQ(set("/source/2/node/out/in", parse_json(R"(["/source/1/input.1"])")), "");
  ASSERT_EQ(set("/modulator/1", parse_json(R"({"target": "/source/1/gain"})")), "");
  const Value before = editor.show();
  ASSERT_EQ(set("/delete", "/source/1"), "");
  const Value after = editor.show();
  EXPECT_EQ(next("undo"), "Removed Voice");
  ASSERT_EQ(set("/show/undo"), "");
  EXPECT_EQ(to_json(editor.show()), to_json(before));
  EXPECT_EQ(next("redo"), "Removed Voice");
  ASSERT_EQ(set("/show/redo"), "");
  EXPECT_EQ(editor.show(), after);
}

TEST_F(Undo, ASourceWhoseNumberIsTakenComesBackUnderAnother) {
  set("/source/2/node/out/in", parse_json(R"(["/source/1/input.1"])"));
  set("/modulator/1", parse_json(R"({"target": "/source/1/gain"})"));
  set("/source/1/gain", -6);
  set("/delete", "/source/1", sender("desk"), {.gesture = "removal"});
  set("/source/1", parse_json(R"({"name": "Newcomer", "gain": -6})"));
  EXPECT_EQ(call("undo", R"({"gesture": "removal"})")["restored"], parse_json(R"(["/source/3"])"));
  EXPECT_EQ(read("/source/1/name"), Value("Newcomer"));
  EXPECT_EQ(read("/source/3/name"), Value("Voice"));
  EXPECT_EQ(read("/source/2/node/out/in"), parse_json(R"(["/source/3/input.1"])"));
  EXPECT_EQ(read("/modulator/1/target"), Value("/source/3/gain"));
  EXPECT_EQ(call("undo", R"({"gesture": "removal"})"), Value("there is nothing to undo"));
  set("/show/undo");
  set("/show/undo");
  EXPECT_EQ(read("/source/3/gain"), Value(0));
}

TEST_F(Undo, ANodeWhoseNameIsTakenComesBackUnderAnother) {
  set("/source/1/node", parse_json(R"({"trim": {"type": "gain"}, "out": {"in": ["trim.1"]}})"));
  set("/delete", "/source/1/node/trim", sender("desk"), {.gesture = "removal"});
  set("/source/1/node/trim", parse_json(R"({"type": "delay"})"));
  call("undo", R"({"gesture": "removal"})");
  EXPECT_EQ(read("/source/1/node/trim/type"), Value("delay"));
  EXPECT_EQ(read("/source/1/node/trim2/type"), Value("gain"));
  EXPECT_EQ(read("/source/1/node/out/in"), parse_json(R"(["trim2.1"])"));
}

TEST_F(Undo, PerformersMovesStandAndAreNoSteps) {
  const Actor performer = sender("pad", Role::performer);
  set("/source/1", parse_json(R"({"gain": -6, "aed": [30, 0, 2]})"));
  set("/source/1/azimuth", 90, performer);
  set("/source/2/gain", -3, performer);
  const Value place = read("/source/1/xyz");
  EXPECT_NE(set("/show/undo", {}, performer).find("only the engineer"), std::string::npos);
  ASSERT_EQ(set("/show/undo"), "");
  EXPECT_EQ(read("/source/1/gain"), Value(0));
  EXPECT_EQ(read("/source/1/xyz"), place);
  EXPECT_EQ(read("/source/2/gain"), Value(-3));
  EXPECT_EQ(set("/show/undo"), "/show/undo: there is nothing to undo");
}

TEST_F(Undo, AStepThatIsWhollyOvertakenSaysSoAndSparesTheOneBefore) {
  set("/source/2/mute", true);
  set("/source/1/azimuth", 30);
  set("/source/1/azimuth", 90, sender("pad", Role::performer));
  EXPECT_EQ(set("/show/undo"),
            R"(/show/undo: "Moved Voice" has been changed again since, and stays)");
  EXPECT_EQ(next("undo"), "Muted Source 2");
}

TEST_F(Undo, MuteAllIsNeverUndone) {
  set("/master", parse_json(R"({"gain": -10, "mute": true})"));
  set("/show/undo");
  EXPECT_EQ(read("/master/gain"), Value(0));
  EXPECT_EQ(read("/master/mute"), Value(true));
  set("/master/mute", false);
  EXPECT_EQ(next("undo"), "");
  EXPECT_EQ(next("redo"), "Changed the gain of the master");
}

TEST_F(Undo, ADragIsOneStep) {
  for (int move = 1; move <= 100; ++move, now += 20ms) set("/source/1/azimuth", move);
  now += 2s;
  // A named gesture may pause, and last, as long as it likes.
  for (int move = 1; move <= 100; ++move, now += 900ms) {
    set("/source/1/azimuth", -move, sender("desk"), {.gesture = "finger"});
  }
  set("/show/undo");
  EXPECT_EQ(read("/source/1/azimuth"), Value(100));
  set("/show/undo");
  EXPECT_EQ(editor.show(), opened.show);
}

TEST_F(Undo, ASequencerWithTheEngineersRightsLeavesNoSteps) {
  for (int tick = 1; tick <= 300; ++tick, now += 50ms) {
    set("/source/2/azimuth", tick % 170, sender("sequencer"));
    set("/source/2/mute", tick % 2, sender("sequencer"));
    if (tick == 20) set("/source/1/gain", -6);
  }
  EXPECT_EQ(next("undo"), "Changed the gain of Voice");
  set("/show/undo");
  set("/source/2/azimuth", 5, sender("sequencer"));
  set("/source/2/gain", -1, sender("mapping"), {.kind = EditNote::Kind::automatic});
  EXPECT_EQ(next("undo"), "");
  EXPECT_EQ(next("redo"), "Changed the gain of Voice");
}

TEST_F(Undo, AFadeIsOneStepThatKeepsItsPlace) {
  const EditNote later{.kind = EditNote::Kind::later_step, .series = editor.new_series()};
  set("/source/1/gain", 0, sender("desk"), {.label = "GO 1", .series = later.series});
  set("/source/1/gain", -5, Role::engineer, later);
  set("/source/2/name", "Cello");
  set("/source/1/gain", -20, Role::engineer, later);
  EXPECT_EQ(next("undo"), "Renamed Cello");
  set("/show/undo");
  EXPECT_EQ(next("undo"), "GO 1");
  set("/show/undo");
  EXPECT_EQ(editor.show(), opened.show);
  set("/show/redo");
  EXPECT_EQ(read("/source/1/gain"), Value(-20));
}

TEST_F(Undo, AStepThatCannotBePlayedIsKeptAndBlocksNothing) {
  set("/source/1/gain", -6);
  set("/delete", "/source/2");
  engine_refusal = Refusal("/source/2/input/file", "it has gone");
  EXPECT_NE(call("undo").text().find("it has gone"), std::string::npos);
  engine_refusal.reset();
  EXPECT_EQ(next("undo"), "Changed the gain of Voice");
  set("/show/undo");
  set("/show/undo");
  EXPECT_EQ(editor.show(), opened.show);
}

TEST_F(Undo, RandomEditsAreUndoneAndRedoneExactly) {
  const auto changes = parse_json(R"([
    ["/source/1/template", "stereo"], ["/source/1/template", "upmix"], ["/layout", "ring8"],
    ["/source/2/template", "spectral"], ["/layout", "ring4"], ["/delete", "/source/1"],
    ["/source/1", {"gain": -3}], ["/source/3", {"xyz": [1, 2, 0]}], ["/delete", "/source/3"],
    ["/source/2/node/out", {"type": "place", "in": ["/source/3/input.1"]}],
    ["/modulator/1", {"target": "/source/3/gain"}], ["/delete", "/modulator/1"],
    ["/source/*/distance", 0], ["/source/*/azimuth", 40], ["/group/1", {}],
    ["/source/2/group", 1], ["/delete", "/group/1"], ["/delete", "/source/1/node/*"]])");
  std::mt19937 random(6);
  std::vector<Value> shows{editor.show()};
  for (int step = 0; step < 80; ++step) {
    for (int part = 0; part < 3; ++part) {
      const Value::Items& change = changes.items()[random() % changes.items().size()].items();
      set(change[0].text(), change[1], sender("desk"), {.gesture = std::to_string(step)});
    }
    // Each step changes something, whatever its parts came to.
    set("/master/gain", -1 - step, sender("desk"), {.gesture = std::to_string(step)});
    shows.push_back(editor.show());
  }
  for (std::size_t step = shows.size() - 1; step > 0; --step) {
    ASSERT_EQ(set("/show/undo"), "");
    ASSERT_EQ(editor.show(), shows[step - 1]) << step;
  }
  for (std::size_t step = 1; step < shows.size(); ++step) {
    ASSERT_EQ(set("/show/redo"), "");
    ASSERT_EQ(editor.show(), shows[step]) << step;
  }
}

TEST_F(Undo, OnlyTheLatestStepsAreKept) {
  for (int step = 1; step <= 1100; ++step) set("/source/1/name", std::to_string(step));
  int steps = 0;
  while (set("/show/undo").empty()) ++steps;
  EXPECT_EQ(steps, 1000);
  EXPECT_EQ(read("/source/1/name"), Value("100"));
}

}  // namespace
}  // namespace rotunda
