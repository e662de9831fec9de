#include "control/cues/conductor.h"
#include "control/shows/show_keeping.h"
#include "tests/control/company.h"

namespace rotunda {
namespace {

struct Holding : Company {
  std::string holder() const { return read("/source/1/holder").text(); }
  bool paused() const { return read("/source/1/motion/paused").boolean(); }
  void let_pass(int seconds) {
    people.holds().expire(Holds::Clock::now() + std::chrono::seconds(seconds));
  }

  std::unique_ptr<Tablet> ada = invite(R"({"name": "Ada", "sources": "all"})");
  std::unique_ptr<Tablet> ben = invite(R"({"name": "Ben", "sources": [1]})");
  const std::string held_by_ada = R"(/source/1: "Ada" is holding it)";
};

TEST_F(Holding, OthersSeeWhoAndAreRefused) {
  ben->call("identify");
  ada->call("hold", R"({"source": "Voice"})");
  tick();
  EXPECT_EQ(ben->last("holds")["1"]["name"], Value("Ada"));
  EXPECT_EQ(holder(), "Ada");
  EXPECT_EQ(ben->refusal("hold", R"({"source": 1})"), held_by_ada);
  EXPECT_NE(ben->refusal("hold", R"({"source": 2})"), "");
  ben->call("release", R"({"source": 1})");
  for (const char* key : {"x", "mute", "motion/restart"}) {
    EXPECT_EQ(ben->set(std::string("/source/1/") + key, 1), held_by_ada);
  }
  EXPECT_EQ(ada->set("/source/1/x", 1), "");
  ada->call("release", R"({"source": 1})");
  tick();
  EXPECT_EQ(ben->last("holds"), Value::object());
  EXPECT_EQ(ben->set("/source/1/x", 2), "");
}

TEST_F(Holding, AMoveKeepsThePositionForASecond) {
  engineer->call("admit", R"({"ip": "192.0.2.7", "name": "Ada"})");
  send_osc("192.0.2.7", {"/source/1/x", 1}, 9000);
  EXPECT_EQ(send_osc("192.0.2.7", {"/source/1/x", 2}, 9001), "");  // as oscsend would
  EXPECT_EQ(ben->set("/source/1/x", 3), held_by_ada);
  EXPECT_EQ(ben->set("/source/1/gain", -3), "");
  let_pass(1);
  EXPECT_EQ(ben->set("/source/1/x", 3), "");
  EXPECT_EQ(holder(), "Ben");
}

TEST_F(Holding, TheEngineerTakesOverUntilReleasing) {
  ada->call("hold", R"({"source": 1, "pause": true})");
  engineer->call("identify", R"({"name": "Desk"})");
  engineer->call("hold", R"({"source": 1})");
  EXPECT_FALSE(paused());
  let_pass(60);
  EXPECT_EQ(ada->set("/source/1/x", 1), R"(/source/1: "Desk" is holding it)");
  engineer->call("release", R"({"source": 1})");
  ada->call("hold", R"({"source": 1})");
  EXPECT_EQ(engineer->set("/source/1/x", 1), "");
  EXPECT_EQ(holder(), "Desk");
}

TEST_F(Holding, TheServersOwnEditsNeitherHoldNorAreHeldUp) {
  const auto move = [this](double x) {
    editor.edit(std::array{Change{"/source/1/x", x}}, Role::engineer, [](const Outcome&) {});
    EXPECT_EQ(read("/source/1/x"), Value(x));
  };
  move(1);
  EXPECT_EQ(holder(), "");
  ada->call("hold", R"({"source": 1})");
  move(2);
  EXPECT_EQ(holder(), "Ada");
}

TEST_F(Holding, ADragsPauseEndsHoweverTheDragDoes) {
  const std::vector<std::function<void()>> endings{
      [this] { ada->call("release", R"({"source": 1})"); },
      [this] { let_pass(6); },  // the tablet has died, and its socket is still open
      [this] { people.stop(); },
      [this] { engineer->call("amend", R"({"id": "Ada", "sources": [2]})"); },
      [this] { ada->session.reset(), let_pass(0); }};
  for (const auto& end_the_drag : endings) {
    engineer->call("amend", R"({"id": "Ada", "sources": [1]})");
    ada->call("hold", R"({"source": 1, "pause": true})");
    EXPECT_TRUE(paused());
    end_the_drag();
    EXPECT_FALSE(paused());
    EXPECT_EQ(holder(), "");
  }
  ben->set("/source/1/motion/paused", true);
  ben->call("hold", R"({"source": 1, "pause": true})");
  ben->call("release", R"({"source": 1})");
  EXPECT_TRUE(paused());
}

TEST_F(Holding, ARecallSparesOnlyThePositionAndMotion) {
  CueConductor cues(editor, {}, {[] { return 1.0; }, [this] { return people.holds().sources(); }});
  engineer->call("admit", R"({"ip": "192.0.2.7", "name": "Tracker"})");
  send_osc("192.0.2.7", {"/source/1/x", 1});
  EXPECT_EQ(engineer->set("/snapshot/1", parse_json(R"({"fade": 0, "recall": 1, "values":
      {"source": {"1": {"xyz": [-3, 0, 0], "mute": true, "motion": {"paused": true}}}}})")),
            "");
  EXPECT_EQ(read("/source/1/mute"), Value(true));
  EXPECT_EQ(read("/source/1/x"), Value(1));
  EXPECT_FALSE(paused());
}

TEST_F(Holding, ASnapshotDoesNotKeepADragsPause) {
  ShowKeeping keeping(services, saver, loop);
  const auto stored = [this](const char* source) {
    return editor.show()["snapshot"]["1"]["values"]["source"][source]["motion"]["paused"].boolean();
  };
  engineer->set("/source/2/motion/paused", true);
  ada->call("hold", R"({"source": 1, "pause": true})");
  ada->call("hold", R"({"source": 2, "pause": true})");
  EXPECT_EQ(engineer->set("/snapshot/1/store", 1), "");
  EXPECT_FALSE(stored("1"));
  EXPECT_TRUE(stored("2"));
  EXPECT_TRUE(paused());

  const Value earlier = editor.show()["snapshot"];
  engineer->set("/source/2/gain", -3);
  engineer->call("set", R"({"address": "/snapshot/1/store", "gesture": "tap"})");
  EXPECT_FALSE(stored("1"));
  engineer->call("undo");
  EXPECT_EQ(editor.show()["snapshot"], earlier);
}

TEST_F(Holding, ASubscriberNeedNotHearItsOwnEdits) {
  ada->call("subscribe", R"({"address": "/", "echo": false})");
  ben->call("subscribe", R"({"address": "/source/2"})");
  ada->set("/source/2/azimuth", 90);
  ada->set("/source/*/mute", 1);
  ada->set("/source", parse_json(R"({"Voice": {"node": {"out": {"gain": -3}}}})"));
  tick();
  EXPECT_TRUE(ada->notifications.empty());
  EXPECT_EQ(ben->last("changed").members().size(), 3);  // aed, xyz and mute

  ada->set("/source/2/gain", 6);
  EXPECT_EQ(to_json(ada->last("changed")), R"({"/source/2/gain":0})");
  engineer->set("/source/2/spread", 0.5);
  ada->set("/source/2/gain", -1);
  EXPECT_EQ(to_json(ada->last("changed")), R"({"/source/2/spread":0.5})");
}

}  // namespace
}  // namespace rotunda
