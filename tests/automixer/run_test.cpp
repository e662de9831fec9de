#include "tests/automixer/soundcheck.h"

namespace rotunda {
namespace {

TEST_F(Soundcheck, ARunWaitsToHearEnoughAndIsOneStepOfUndo) {
  const Value before = editor.show();
  EXPECT_TRUE(ask("automix.result").is_null());
  ASSERT_EQ(set("/automix/run", "swarm seconds=2 seed=5"), "");
  EXPECT_NE(set("/automix/run").find("under way"), std::string::npos);
  hear(1);
  EXPECT_EQ(reading("state").text(), "listening");
  EXPECT_NEAR(reading("progress").number(), 0.5, 0.01);
  hear(1);
  ASSERT_EQ(ending(), "done") << reading("outcome").text();

  const Value result = ask("automix.result");
  EXPECT_EQ(result["placed"], Value::list({1, 2, 3}));
  EXPECT_LT(result["after"]["masking"].number(), 0.9 * result["before"]["masking"].number());
  EXPECT_GT(reading("costs").items().size(), 20);
  EXPECT_EQ(emitter(2)["pattern"].text(), "curve");
  EXPECT_EQ(reading("undo", "status").text(), "Automix, swarm");
  const Value placed = editor.show();
  ASSERT_EQ(set("/show/undo"), "");
  EXPECT_EQ(editor.show(), before);

  ASSERT_EQ(set("/automix/run", "swarm seconds=2 seed=5"), "");
  ASSERT_EQ(ending(), "done");
  EXPECT_EQ(editor.show(), placed) << "the same seed and sound gave another answer";
}

TEST_F(Soundcheck, ARunLeavesAloneWhatChangedMeanwhileAndSaysWhy) {
  const Value pink = parse_json(R"({"input": {"type": "pink"}})");
  for (const char* number : {"4", "5", "6", "7", "8"}) {
    ASSERT_EQ(set(fmt::format("/source/{}", number), pink), "");
  }
  ASSERT_EQ(set("/source/5", parse_json(R"({"template": "unmask"})")), "");
  ASSERT_EQ(set("/source/5/node/out/pinned", true), "");
  ASSERT_EQ(set("/source/6/template", "upmix"), "");
  ASSERT_EQ(set("/source/7/input/type", "jack"), "");
  listen();
  ASSERT_EQ(set("/automix/run", "pairs seconds=1"), "");
  ASSERT_EQ(reading("state").text(), "searching");
  ASSERT_EQ(set("/source/1/gain", -1), "");
  ASSERT_EQ(set("/delete", "/source/2"), "");
  ASSERT_EQ(set("/source/3/template", "spectral"), "");
  ASSERT_EQ(set("/delete", "/source/4"), "");
  ASSERT_EQ(set("/source/4", pink), "");
  const Value meanwhile = editor.show();
  ASSERT_EQ(ending(), "done") << reading("outcome").text();

  EXPECT_EQ(ask("automix.result")["skipped"], parse_json(R"([
      {"source": 2, "reason": "it was deleted meanwhile"},
      {"source": 3, "reason": "it was rewired meanwhile"},
      {"source": 4, "reason": "its input was changed"},
      {"source": 5, "reason": "it is pinned"},
      {"source": 6, "reason": "a pan curve cannot stand in for its emitters"},
      {"source": 7, "reason": "it was silent"}])"));
  for (const char* number : {"2", "3", "4", "5", "6", "7"})
    EXPECT_EQ(editor.show()["source"][number], meanwhile["source"][number]) << number;
  EXPECT_EQ(emitter(1)["pattern"].text(), "curve");
  EXPECT_EQ(editor.show()["source"]["1"]["gain"], Value(-1));
}

TEST_F(Soundcheck, DirectivityForAnotherRigIsDropped) {
  listen();
  ASSERT_EQ(set("/automix/run", "directivity seconds=1"), "");
  ASSERT_EQ(set("/layout", "5.1"), "");
  EXPECT_EQ(ending(), "failed");
  EXPECT_EQ(emitter(1)["type"].text(), "place");
}

TEST_F(Soundcheck, ACancelledRunChangesNothingAndAnotherCanStartAtOnce) {
  listen();
  ASSERT_EQ(set("/automix/run", "seconds=1"), "");
  ASSERT_EQ(set("/automix/cancel"), "");
  EXPECT_EQ(reading("state").text(), "cancelled");
  ASSERT_EQ(set("/automix/run", "pairs seconds=1 sources=2"), "");
  ASSERT_EQ(ending(), "done") << reading("outcome").text();
  EXPECT_EQ(reading("runs"), Value(2));
  EXPECT_EQ(emitter(1)["type"].text(), "place");
  EXPECT_EQ(emitter(2)["type"].text(), "scatter");
}

TEST_F(Soundcheck, SilenceAndBadCommandsAreNamed) {
  for (const auto& [text, cause] :
       std::map<std::string, std::string>{{"best", "not \"best\""},
                                          {"seed=-1", "the seed must be"},
                                          {"seconds=31", "from 1 to 30"},
                                          {"sources=1,9", "there is no source 9"},
                                          {"sources=", "needs numbers"}}) {
    EXPECT_NE(set("/automix/run", text).find(cause), std::string::npos) << text;
  }
  EXPECT_NE(set("/automix/live", "yes").find("expected on, off"), std::string::npos);
  EXPECT_EQ(reading("state").text(), "idle");

  ASSERT_EQ(set("/source/*/input/channels", Value::list({9})), "");
  const Value before = editor.show();
  listen();
  ASSERT_EQ(set("/automix/run", "seconds=1"), "");
  EXPECT_EQ(ending(), "failed");
  EXPECT_TRUE(reading("outcome").text().starts_with("All was silent"));
  EXPECT_EQ(editor.show(), before);
}

TEST_F(Soundcheck, TheLiveSwitchTakesPlainSourcesAndGivesThemBack) {
  ASSERT_EQ(set("/source/2/node/out/gain", -3), "");
  ASSERT_EQ(set("/source/3/template", "spectral"), "");
  const Value before = editor.show();
  ASSERT_EQ(set("/automix/live"), "");
  EXPECT_EQ(reading("unmasking"), Value(2));
  EXPECT_EQ(emitter(2)["gain"], Value(-3));
  EXPECT_EQ(editor.show()["source"]["3"], before["source"]["3"]);
  const Value unmasking = editor.show();
  ASSERT_EQ(set("/automix/live", "off"), "");
  EXPECT_EQ(editor.show(), before);
  EXPECT_EQ(reading("undo", "status").text(), "Live unmasking off");
  ASSERT_EQ(set("/show/undo"), "");
  EXPECT_EQ(editor.show(), unmasking);
  ASSERT_EQ(set("/show/undo"), "");
  EXPECT_EQ(editor.show(), before);
}

}  // namespace
}  // namespace rotunda
