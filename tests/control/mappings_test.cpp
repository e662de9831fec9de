#include <cmath>

#include "tests/control/mapping_desk.h"

namespace rotunda {
namespace {

using Mapped = MappingDesk;

TEST_F(Mapped, CurvesFollowTheirFormulas) {
  set("/mapping/1", R"({"address": "/f", "target": "/source/Voice/x", "input": [10, 20],
                        "output": [4, -6]})");
  EXPECT_EQ(text("/mapping/1/target"), "/source/1/x");
  const std::map<std::string, double> shares_at_a_quarter{{"natural", 0.25},
                                                          {"linear", 0.25},
                                                          {"exponential", 2.16227766 / 99},
                                                          {"logarithmic", std::log10(25.75) / 2},
                                                          {"smooth", 5.0 / 32}};
  for (const auto& [curve, share] : shares_at_a_quarter) {
    set("/mapping/1/curve", '"' + curve + '"');
    for (const auto& [input, x] : {std::pair(12.5, 4 - 10 * share), {-99, 4}, {20, -6}}) {
      send("/f", input);
      EXPECT_NEAR(number("/source/1/x"), x, 1e-5) << curve;
    }
  }
  set("/mapping/2", R"({"address": "/g", "target": "/source/1/gain"})");
  set("/mapping/3", R"({"address": "/g", "target": "/source/1/input/frequency",
                        "output": [100, 10000]})");
  send("/g", 1.0 / 32);  // whose 2.5th root is a quarter
  EXPECT_NEAR(number("/source/1/gain"), -72, 1e-6);
  send("/g", 0.5);
  EXPECT_NEAR(number("/source/1/input/frequency"), 1000, 1e-6);
}

TEST_F(Mapped, APadDrivesTwoParametersOrTwoEntries) {
  set("/mapping", R"({"1": {"address": "/xy", "target": "/source/1/x"},
      "2": {"address": "/xy", "argument": 2, "target": "/source/1/y"},
      "3": {"address": "/xy", "target": "/source/2/xy", "output": [0, 8]},
      "4": {"address": "/xy", "argument": 2, "target": "/source/2/xy", "entry": 2, "output": [0, 8]}})");
  EXPECT_EQ(send("/xy", Value::list({0.25, 1})), "");
  EXPECT_EQ(to_json(read("/source/1/xy")) + to_json(read("/source/2/xy")), "[-1.5,3][2,8]");
  const Value before = editor.show();
  EXPECT_EQ(send("/xy", 0.5), "/xy: argument 2 is mapped, and the message has only 1");
  EXPECT_NE(send("/xy", Value::list({0.5, "up"})).find("must be a number"), std::string::npos);
  EXPECT_NE(send("/xy", Value::list({0.5, std::nan("")})).find("NaN"), std::string::npos);
  EXPECT_EQ(editor.show(), before);
}

TEST_F(Mapped, ACommandFiresOnceForEachPush) {
  set("/mapping", R"({"1": {"address": "/b", "target": "/source/1/motion/restart"},
      "2": {"type": "note", "number": 60, "target": "/source/1/motion/restart"},
      "3": {"type": "controller", "number": 64, "channel": 2, "target": "/source/1/motion/restart"},
      "4": {"type": "program", "number": 5, "target": "/source/1/motion/restart"},
      "5": {"address": "/cueplayer", "target": "/source/1/motion/restart"}})");
  const auto firings = [this] { return std::exchange(fired, {}).size(); };
  for (const int value : {1, 1, 0, 0}) send("/b", value);
  EXPECT_EQ(firings(), 1);
  for (const int value : {1, 1, 1, 0}) {  // held, by a device that repeats its state
    send("/b", value);
    pass(1000);
  }
  EXPECT_EQ(firings(), 1);
  for (const Value& value : {Value(1), Value(1), Value()}) {  // one that never sends 0
    send("/cueplayer", value);
    pass(1000);
  }
  EXPECT_EQ(firings(), 3);
  midi(0x93, 60, 1);
  midi(0x83, 60, 64);
  midi(0x90, 60, 0);
  midi(0x90, 61, 100);
  EXPECT_EQ(firings(), 1);
  midi(0xB0, 64, 127);
  EXPECT_EQ(firings(), 0);
  for (const int value : {0, 63, 64, 63, 65, 62, 127, 70, 0}) midi(0xB1, 64, value);
  EXPECT_EQ(firings(), 1);
  for (const int program : {5, 4, 5}) midi(0xC0, program);
  EXPECT_EQ(firings(), 2);
}

TEST_F(Mapped, ButtonsToggleHoldAndStep) {
  set("/mapping", R"({"1": {"address": "/t", "target": "/source/*/mute", "mode": "toggle"},
      "2": {"address": "/m", "target": "/master/gain", "mode": "momentary", "output": [0, -20]},
      "3": {"address": "/s", "target": "/source/1/panner", "mode": "step",
            "values": ["vbap", "box", "dbap"]},
      "4": {"address": "/s", "target": "/source/1/gain", "mode": "step", "step": 4,
            "output": [0, -10]},
      "5": {"address": "/f", "target": "/source/1/air"}})");
  push("/t");
  EXPECT_TRUE(read("/source/1/mute").boolean() && read("/source/2/mute").boolean());
  push("/t");
  EXPECT_FALSE(read("/source/1/mute").boolean() || read("/source/2/mute").boolean());
  for (const auto& [value, gain] : {std::pair(1, -20), {0, 0}}) {
    send("/m", value);
    EXPECT_EQ(number("/master/gain"), gain);
  }
  for (const auto& [panner, gain] :
       {std::pair("box", -4), {"dbap", -8}, {"vbap", -10}, {"box", -10}}) {
    push("/s");
    EXPECT_EQ(text("/source/1/panner"), panner);
    EXPECT_EQ(number("/source/1/gain"), gain);
  }
  for (const auto& [value, air] : {std::pair(0.34, "classic"), {1, "off"}, {0.33, "natural"}}) {
    send("/f", value);
    EXPECT_EQ(text("/source/1/air"), air);
  }
}

TEST_F(Mapped, AFaderPicksUpAndLetsGo) {
  set("/source/1/gain", "-20");
  set("/mapping/1", R"({"address": "/f", "target": "/source/1/gain", "curve": "linear",
                        "output": [-40, 0], "pickup": true})");
  const auto gain_after = [this](double position) {
    send("/f", position);
    return std::to_string(std::lround(number("/source/1/gain"))) + " " + text("/mapping/1/state");
  };
  EXPECT_EQ(gain_after(1), "-20 lower");
  EXPECT_EQ(gain_after(0.6), "-20 lower");
  EXPECT_EQ(gain_after(0.45), "-22 ready");
  EXPECT_EQ(gain_after(0.1), "-36 ready");
  set("/source/1/gain", "6");  // beyond the range, so its end picks up
  EXPECT_EQ(gain_after(0.2), "6 raise");
  EXPECT_EQ(gain_after(1), "0 ready");

  set("/mapping/2", R"({"address": "/a", "target": "/source/1/azimuth", "output": [0, 360],
                        "pickup": true})");
  for (const double position : {0.0, 0.25, 0.75, 0.875}) send("/a", position);
  EXPECT_NEAR(number("/source/1/azimuth"), -45, 1e-6);
}

TEST_F(Mapped, FourteenBitsAreJoined) {
  set("/mapping", R"({"1": {"type": "bend", "target": "/source/1/spread"},
      "2": {"type": "fine_controller", "number": 7, "target": "/source/2/spread"}})");
  midi(0xE5, 3, 64);
  midi(0xB0, 7, 100);
  midi(0xB0, 39, 9);
  EXPECT_NEAR(number("/source/1/spread"), 8195.0 / 16383, 1e-9);
  EXPECT_NEAR(number("/source/2/spread"), 12809.0 / 16383, 1e-9);
}

TEST_F(Mapped, ActsWithTheSendersRights) {
  set("/mapping", R"({"1": {"address": "/master", "target": "/master/mute"},
      "2": {"address": "/f", "target": "/source/1/spread"},
      "3": {"address": "/save", "target": "/show/save"},
      "4": {"type": "note", "target": "/master/mute"}})");
  Actor performer(Role::performer);
  performer.party = "another device";
  const Value before = editor.show();
  EXPECT_EQ(send("/master", 1, performer), "/master/mute: only the engineer may set this");
  EXPECT_EQ(send("/save", 1, performer), "/show/save: only the engineer may set this");
  EXPECT_NE(send("/f", 1, Role::viewer), "");
  EXPECT_NE(try_set("/mapping/2/target", R"("/source/2/gain")", performer), "");
  EXPECT_NE(try_set("/mapping/2/learn", "1", performer), "");
  EXPECT_NE(try_set("/midi/connect", "[]", performer), "");
  EXPECT_EQ(editor.show(), before);

  set("/mapping/5", R"({"address": "/f", "target": "/master/gain", "output": [0, -9]})");
  EXPECT_EQ(send("/f", 1, performer), "");
  EXPECT_EQ(number("/source/1/spread"), 1);
  EXPECT_EQ(number("/master/gain"), 0);
  midi(0x90, 0, 127);
  EXPECT_TRUE(read("/master/mute").boolean());

  set("/mapping/6", R"({"address": "/b", "target": "/master/mute", "mode": "toggle"})");
  send("/b", 1, performer);  // and held down
  push("/b");
  EXPECT_FALSE(read("/master/mute").boolean());
}

TEST_F(Mapped, PerformersWithOneLayoutEachDriveTheirOwnSource) {
  set("/mapping", R"({"1": {"address": "/f", "target": "/source/1/spread"},
                      "2": {"address": "/f", "target": "/source/2/spread"}})");
  Actor performer(Role::performer);
  performer.allowance.sources = SourceSet().set(2);
  EXPECT_EQ(send("/f", 0.5, performer), "");
  performer.allowance.sources = SourceSet().set(3);
  EXPECT_NE(send("/f", 1, performer), "");
  EXPECT_EQ(number("/source/1/spread"), 0);
  EXPECT_EQ(number("/source/2/spread"), 0.5);
}

TEST_F(Mapped, ADeletedTargetHarmsNothingAndMayComeBack) {
  set("/mapping/1", R"({"address": "/f", "target": "/source/2/spread"})");
  set("/delete", R"("/source/2")");
  EXPECT_EQ(text("/mapping/1/problem"), "there is no source 2");
  EXPECT_EQ(send("/f", 1), "/mapping/1: /source/2: there is no source 2");
  EXPECT_EQ(parse_show(show_to_text(editor.show()), folder.path)["mapping"], read("/mapping"));
  set("/source/2", "{}");
  EXPECT_EQ(send("/f", 1) + text("/mapping/1/problem"), "");
  set("/mapping/1/enabled", "false");
  EXPECT_EQ(send("/f", 0), "/mapping/1: it is switched off");
  EXPECT_EQ(number("/source/2/spread"), 1);
}

TEST_F(Mapped, RefusesWhatCouldNeverWork) {
  for (const auto& [json, cause] : std::map<std::string, std::string>{
           {R"({"target": "/source/1/gian"})", R"(the nearest is "gain")"},
           {R"({"target": "/status/load"})", "it is measured"},
           {R"({"target": "/source/1"})", "not a parameter"},
           {R"({"address": "fader"})", "starts with /"},
           {R"({"input": [1, 1]})", "must differ"},
           {R"({"output": [1]})", "two ends"},
           {R"({"type": "fine_controller", "number": 32})", "0 to 31"}}) {
    EXPECT_NE(try_set("/mapping/1", json).find(cause), std::string::npos) << json;
  }
}

TEST_F(Mapped, LearnsTheSweptAxisAndItsRange) {
  set("/mapping/1", R"({"target": "/source/1/spread", "learn": 1})");
  EXPECT_EQ(send("/source/2/gain", -3) + send("/look", 1, Role::viewer), "unmappedunmapped");
  EXPECT_EQ(text("/mapping/1/state"), "armed");
  for (const int value : {30, -50, 150, 100}) {
    EXPECT_EQ(send("/pad", Value::list({value / 50, value})), "");
    EXPECT_EQ(send("/other", 1000), "unmapped");
    pass(1000);
  }
  EXPECT_EQ(text("/mapping/1/heard"), "/pad, argument 2: -50 to 150");
  EXPECT_EQ(number("/source/1/spread"), 0);
  pass(500);
  EXPECT_EQ(text("/mapping/1/state"), "ready");
  send("/pad", Value::list({9, 0}));
  EXPECT_NEAR(number("/source/1/spread"), 0.25, 1e-9);
}

TEST_F(Mapped, LearnsEachKindOfMidi) {
  set("/mapping/1", R"({"target": "/source/1/mute"})");
  const auto learn = [this](const std::vector<std::array<std::uint8_t, 3>>& messages) {
    set("/mapping/1/learn", "1");
    for (const auto& message : messages) mappings.receive_midi(message);
    pass(1500);
    const Value learnt = read("/mapping/1");
    return to_json(Value::list(
        {learnt["type"], learnt["channel"], learnt["number"], learnt["input"], learnt["mode"]}));
  };
  EXPECT_EQ(learn({{0xB2, 7, 10}, {0xB2, 7, 120}}), R"(["controller",3,7,[10,120],"fader"])");
  EXPECT_EQ(learn({{0xB2, 7, 64}, {0xB2, 7, 66}}), R"(["controller",3,7,[0,127],"fader"])");
  EXPECT_EQ(learn({{0xB0, 1, 5}, {0xB0, 33, 6}}), R"(["fine_controller",1,1,[0,16383],"fader"])");
  EXPECT_EQ(learn({{0x80, 9, 0}, {0x90, 60, 50}}), R"(["note",1,60,[0,127],"toggle"])");
  EXPECT_EQ(learn({{0xB0, 0, 0}, {0xB0, 32, 1}, {0xC0, 4, 0}}),
            R"(["program",1,4,[0,1],"toggle"])");
  EXPECT_FALSE(read("/source/1/mute").boolean());
}

TEST_F(Mapped, LearningCanBeCancelledAndTimesOut) {
  set("/mapping/1", R"({"address": "/old", "target": "/source/1/spread", "learn": 1})");
  const Value before = read("/mapping");
  send("/new", 1);
  set("/mapping/1/cancel", "1");
  pass(5000);
  set("/mapping/1/learn", "1");
  pass(30000);
  EXPECT_EQ(text("/mapping/1/state"), "timed_out");
  EXPECT_EQ(send("/new", 1), "unmapped");
  pass(5000);
  EXPECT_EQ(read("/mapping"), before);

  set("/mapping/1/learn", "1");
  send("/new", 1);
  set("/delete", R"("/mapping/1")");
  pass(5000);
  EXPECT_EQ(read("/mapping"), Value::object());
}

}  // namespace
}  // namespace rotunda
