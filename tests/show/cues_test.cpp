#include <fmt/core.h>

#include "show/cues/cue_player.h"
#include "tests/show/editing.h"

namespace rotunda {
namespace {

// Edits as a server would, with a clock that the test moves.
class Cues : public Editing {
 protected:
  void send(const std::string& address, std::string_view json = "null") {
    const Edited edited = set(address, json);
    player.notice(show, std::array{Change{address, parse_json(json)}});
    for (const Change& action : edited.actions) {
      if (is_cue_command(action)) take(player.obey(show, action, setting));
    }
  }

  void pass(double seconds) {
    setting.seconds += seconds;
    take(player.step(show, setting));
    while (player.next_due().value_or(1e9) <= setting.seconds) {
      take(player.start_due(show, setting));
      take(player.step(show, setting));
    }
  }

  void take(const Edited& edited) {
    show = edited.show;
    for (const Change& action : edited.actions) fired.push_back(action.address);
  }

  // Starts a fade of ten seconds to these values of source 1.
  void fade_to(std::string_view values, std::string_view path = "arc") {
    send("/snapshot/9",
         fmt::format(R"({{"fade": 10, "path": "{}", "values": {{"source": {{"1": {}}}}},
                                        "recall": 1}})",
                     path, values));
  }

  double number(std::string_view address) const { return parse_json(get(address)).number(); }
  Value standing(std::string_view key) const { return player.readings(show, setting.seconds)[key]; }

  CuePlayer player;
  CueSetting setting;
  std::vector<std::string> fired;
};

TEST_F(Cues, ARecallRestoresAllButNamesTheRigAndTheMastersMute) {
  send("/", R"({"group": {"1": {"turn": 20}}, "room": {"decay": 4}, "master": {"gain": -3},
      "modulator": {"1": {"target": "/source/12/gain"}},
      "source": {"1": {"template": "upmix", "xy": [1, 2], "motion": {"shape": "orbit"}}}})");
  send("/snapshot/3/store");
  const Value stored = show;
  send("/", R"({"group": {"1": {"turn": 0, "scale": 2}}, "room": {"decay": 1, "predelay": 9},
      "master": {"gain": 0}, "modulator": {"1": {"target": "", "depth": 3}},
      "source": {"1": {"template": "point", "aed": [9, 9, 9], "motion": {"shape": "none"}},
                 "12": {"gain": -9, "panner": "dbap", "group": 1, "input": {"type": "pink"}}}})");
  send("/snapshot/3/recall");
  EXPECT_EQ(to_json(show), to_json(stored));

  send(
      "/",
      R"({"master": {"mute": true}, "speaker": {"1": {"gain": -5}}, "source": {"1": {"name": "B"}}})");
  const Value edited = show;
  send("/snapshot/3/recall");
  EXPECT_EQ(show, edited);
  send("/snapshot/3", R"({"scope": {"speakers": true}, "recall": 1})");
  EXPECT_EQ(get("/speaker/1/gain"), "0");
}

TEST_F(Cues, TheScopeChoosesSourcesAndKinds) {
  send("/snapshot/1/store");
  send("/source/*", R"({"gain": -9, "azimuth": 50})");
  send("/snapshot/1", R"({"scope": {"sources": [12], "level": false}, "recall": 1})");
  EXPECT_EQ(get("/source/1/azimuth") + get("/source/12/gain"), "50-9");
  EXPECT_EQ(get("/source/12/azimuth"), "0");
}

TEST_F(Cues, WhatHasGoneIsPassedOverAndTheShowStillOpens) {
  send("/source/1/node/out/in", R"(["/source/12/input.1"])");
  send("/modulator/1", R"({"target": "/source/12/gain"})");
  send("/snapshot/1/store");
  send("/snapshot/2",
       R"({"values": {"source": {"1": {"gain": -2, "input": {"file": "gone.wav"}}}}})");
  send("/source/1/gain", "-9");
  send("/delete", R"("/source/12")");
  show = parse_show(show_to_text(show), {});
  send("/snapshot/1/recall");
  EXPECT_EQ(get("/source/1/gain") + get("/source/1/node/out/in"), R"(0[""])");
  EXPECT_FALSE(show["source"].find("12"));
  send("/snapshot/2/recall");
  EXPECT_EQ(get("/source/1/gain"), "-2");
  EXPECT_EQ(standing("problem").text(), R"(/source/1/input/file: there is no file "gone.wav")");
}

TEST_F(Cues, ASnapshotIsCompactAndSurvivesItsFile) {
  for (int source = 1; source <= 128; ++source)
    send(fmt::format("/source/{}", source),
         fmt::format(R"({{"azimuth": {}, "gain": -3}})", source));
  const std::size_t before = show_to_text(show).size();
  send("/snapshot/1/store");
  EXPECT_LT(show_to_text(show).size() - before, 128U * 130);
  EXPECT_EQ(parse_show(show_to_text(show), {}), show);
}

TEST_F(Cues, SnapshotsCannotOutgrowTheShowsFile) {
  const Value table = Value::list(Value::Items(16385, 0.123456789));
  set("/source/1",
      fmt::format(R"({{"template": "spectral", "node": {{"out": {{"x": {0}, "y": {0}}}}}}})",
                  to_json(table)));
  std::string refused;
  for (int snapshot = 1; snapshot < 30 && refused.empty(); ++snapshot)
    refused = refusal(fmt::format("/snapshot/{}/store", snapshot), "1");
  EXPECT_TRUE(refused.ends_with("may take 4 MiB in all; delete some first")) << refused;
}

TEST_F(Cues, KeptValuesAreCheckedWhenSetAndWhenOpened) {
  EXPECT_EQ(refusal("/snapshot/1", R"({"values": {"source": {"1": {"gian": 0}}}})"),
            R"(/snapshot/1/values: /source/1/gian: unknown key; the nearest is "gain")");
  EXPECT_EQ(refusal("/snapshot/1", R"({"values": {"master": {"mute": true}}})"),
            "/snapshot/1/values: /master/mute: a snapshot cannot hold this");
  EXPECT_EQ(refusal("/cue/1", R"({"changes": [{"address": "//cue/go"}]})"),
            "/cue/1/changes: change 1: //cue/go: a cue cannot fire or change cues or snapshots");
  for (const char* change : {R"({"address": "/*/go"})", R"({"address": "/", "value": {}})", "3",
                             R"({"address": "/source/1/node/a/gain", "value": "loud"})"})
    EXPECT_NE(refusal("/cue/1", fmt::format(R"({{"changes": [{}]}})", change)), "") << change;
  EXPECT_EQ(refusal_of([] {
              parse_show(R"({"snapshot": {"1": {"values": {"room": {"decay": 99}}}}})", {});
            }),
            "/snapshot/1/values: /room/decay: 99 is outside its range, 0.1 to 30");
  rules.role = Role::performer;
  for (const char* command : {"/cue/go", "/cue/back", "/cue/stop", "/snapshot/1/store"})
    EXPECT_NE(refusal(command, "1").find("only the engineer"), std::string::npos) << command;
}

TEST_F(Cues, KeptPathsMoveWithTheShow) {
  send("/snapshot/1", R"({"values": {"room": {"response": "a.wav"}}})");
  send("/cue/1", R"({"changes": [{"address": "/source/1/input/file", "value": "b.wav"}]})");
  show = move_show(show, "/shows", "/shows/tour");
  EXPECT_EQ(get("/snapshot/1/values"), R"({"room":{"response":"../a.wav"}})");
  EXPECT_EQ(show["cue"]["1"]["changes"].items()[0]["value"].text(), "../b.wav");
}

TEST_F(Cues, EachValueFadesInItsOwnWay) {
  send("/source/1", R"({"azimuth": 170, "blur": 0.1, "node": {"out": {"offset": [-170, 0]}}})");
  fade_to(R"({"azimuth": -170, "gain": -20, "reverb": 0, "blur": 10, "panner": "dbap",
              "node": {"out": {"offset": [170, 40]}}})");
  EXPECT_EQ(get("/source/1/panner") + get("/source/1/azimuth"), R"("dbap"170)");
  pass(2.5);
  EXPECT_NEAR(number("/source/1/azimuth"), 175, 1e-9);
  EXPECT_EQ(get("/source/1/node/out/offset"), "[-175,10]");
  pass(2.5);
  EXPECT_NEAR(number("/source/1/gain"), -10, 1e-9);
  EXPECT_NEAR(number("/source/1/reverb"), -12.04, 0.01);
  EXPECT_NEAR(number("/source/1/blur"), 1, 1e-9);
  pass(5);
  EXPECT_EQ(get("/source/1/aed") + get("/source/1/blur"), "[-170,0,3]10");
  EXPECT_FALSE(player.fading());
}

TEST_F(Cues, ALineCutsAcrossWhereAnArcGoesRound) {
  fade_to(R"({"azimuth": -90})", "line");
  pass(5);
  EXPECT_EQ(get("/source/1/xyz"), "[1.5,1.5,0]");
}

TEST_F(Cues, AMuteComesAtTheEndAndAnUnmuteAtTheStart) {
  fade_to(R"({"mute": true})");
  pass(5);
  EXPECT_EQ(get("/source/1/mute"), "false");
  EXPECT_NEAR(number("/source/1/gain"), -12.04, 0.01);
  pass(5);
  EXPECT_EQ(get("/source/1/mute") + get("/source/1/gain"), "true0");
  fade_to(R"({"mute": false})");
  EXPECT_EQ(get("/source/1/mute") + get("/source/1/gain"), "false-96");
  pass(10);
  EXPECT_EQ(get("/source/1/gain"), "0");
}

TEST_F(Cues, AFadeOutThatIsCutShortByAFadeInReturnsToItsLevel) {
  send("/source/1/gain", "-3");
  fade_to(R"({"mute": true})");
  pass(5);
  fade_to(R"({"mute": false})");
  pass(10);
  EXPECT_EQ(get("/source/1/mute") + get("/source/1/gain"), "false-3");
}

TEST_F(Cues, AnEditOrAHoldTakesOnlyThatValueOutOfAFade) {
  fade_to(R"({"azimuth": 100, "gain": -20, "spread": 1, "rolloff": 2})");
  send("/source/Voice/spread", "0");  // what it already is
  pass(5);
  send("/source/1/gain", "-1");
  setting.held.set(1);
  pass(1);
  setting.held.reset();
  pass(4);
  EXPECT_EQ(get("/source/1/gain") + get("/source/1/spread") + get("/source/1/rolloff"), "-102");
  EXPECT_EQ(get("/source/1/azimuth"), "50");
  setting.held.set(1);
  fade_to(R"({"azimuth": 0})");
  EXPECT_FALSE(player.fading());
}

TEST_F(Cues, ALaterRecallTakesOverOnlyWhatItSets) {
  fade_to(R"({"azimuth": 100, "gain": -20})");
  pass(5);
  fade_to(R"({"gain": -10})");  // where it has got to
  pass(5);
  EXPECT_EQ(get("/source/1/azimuth") + get("/source/1/gain"), "100-10");
}

TEST_F(Cues, TheListWaitsFollowsAndGoesBack) {
  send("/snapshot/1/store");
  send("/cue", R"({"1": {"snapshot": 1, "changes": [{"address": "/source/1/motion/restart"}]},
      "2": {"changes": [{"address": "/source/1/spread", "value": 1}]},
      "3": {"order": 1.5, "wait": 1, "fade": 2, "follow": true, "follow_after": 4,
            "changes": [{"address": "/source/1/gain", "value": -20, "fade": true}]}})");
  send("/cue/go", "1");
  send("/cue/go", "0");
  EXPECT_EQ(fired, std::vector<std::string>{"/source/1/motion/restart"});
  EXPECT_EQ(standing("next"), Value(3));
  send("/cue/go");
  pass(0.5);
  EXPECT_EQ(standing("phase").text() + get("/source/1/gain"), "waiting0");
  pass(1.5);
  EXPECT_EQ(standing("phase").text() + get("/source/1/gain"), "fading-10");
  pass(4);
  EXPECT_EQ(standing("phase").text() + to_json(standing("progress")), "following0.75");
  pass(1);
  EXPECT_EQ(standing("phase").text() + get("/source/1/spread"), "idle1");
  EXPECT_EQ(refusal_of([this] { send("/cue/go"); }), "/cue/go: there is no next cue");

  send("/cue/back");
  pass(1);
  EXPECT_EQ(get("/source/1/spread") + get("/source/1/gain"), "0-20");
  EXPECT_EQ(standing("phase").text() + to_json(standing("next")), "idle2");
  EXPECT_EQ(fired.size(), 1U);
  send("/delete", R"("/cue/3")");
  EXPECT_EQ(standing("next"), Value(2));
  send("/cue/1/standby");
  EXPECT_EQ(standing("next"), Value(1));
}

TEST_F(Cues, StopHaltsFadesAndFollows) {
  send("/cue", R"({"2": {}, "1": {"fade": 2, "follow": true,
      "changes": [{"address": "/source/1/gain", "value": -20, "fade": true}]}})");
  send("/cue/go");
  pass(1);
  send("/cue/stop");
  pass(9);
  EXPECT_EQ(get("/source/1/gain"), "-10");
  EXPECT_EQ(standing("current"), Value(1));
}

}  // namespace
}  // namespace rotunda
