#include <cmath>

#include "tests/show/editing.h"

namespace rotunda {
namespace {

TEST_F(Editing, NumbersAreClampedAndAzimuthWraps) {
  set("/source/1", R"({"gain": 100, "spread": -1, "aed": [190, 100, -2]})");
  EXPECT_EQ(get("/source/1/gain") + " " + get("/source/1/spread"), "12 0");
  EXPECT_EQ(get("/source/1/aed"), "[-170,90,0]");
  set("/source/1/azimuth", "-540");
  EXPECT_EQ(get("/source/1/azimuth"), "180");
}

TEST_F(Editing, OnePositionHasManyViews) {
  set("/source/1/aed", "[90, 0, 2]");
  EXPECT_EQ(get("/source/1/xyz"), "[-2,0,0]");
  set("/source/1/z", "2");
  EXPECT_EQ(get("/source/1/aed"), "[90,45,2.828427125]");
  set("/source/1/xy", "[0, -2]");
  EXPECT_EQ(get("/source/1/azimuth") + " " + get("/source/1/z"), "180 2");
  set("/source/1/distance", "0");
  set("/source/1/distance", "1");
  EXPECT_EQ(get("/source/1/aed"), "[180,45,1]");  // the angles outlast the centre
}

TEST_F(Editing, WhatGetGivesCanBeSetAgainWithEitherViewChanged) {
  set("/source/1/xyz", "[100, 100, 0.1]");
  const Value before = show;
  set("/", get("/"));
  EXPECT_EQ(show, before);
  set("/source/1", R"({"xyz": [100, 100, 0.1], "aed": [-90, 0, 1]})");
  EXPECT_EQ(get("/source/1/xyz"), "[1,0,0]");
  EXPECT_EQ(refusal("/source/1", R"({"xyz": [0, 2, 0], "aed": [90, 0, 1]})"),
            "/source/1: xyz and aed name different places; give only one of them");
}

TEST_F(Editing, BadInputIsRefusedWithItsAddressAndCause) {
  EXPECT_EQ(refusal("/source/1/gian", "0"),
            R"(/source/1/gian: unknown key; the nearest is "gain")");
  EXPECT_EQ(refusal("/source/1", R"({"gain": "loud"})"),
            R"(/source/1/gain: expected a number, got text "loud")");
  EXPECT_EQ(refusal("/source/1/xyz", "[1, 2]"),
            "/source/1/xyz: expected a list of 3, got a list of 2");
  EXPECT_EQ(refusal("/source/2/gain", "0"), "/source/2: there is no source 2");
  EXPECT_EQ(refusal("/source/257", "{}"), "/source/257: a source's number is from 1 to 256");
  EXPECT_EQ(refusal("/source/1", "3"), "/source/1: expected an object, got a number");
  EXPECT_EQ(refusal("/status/rate", "1"), "/status/rate: it is measured, and cannot be set");
  EXPECT_EQ(refusal("/delete", R"("/master")"),
            "/master: only a member of a collection, such as a source or a cue, can be deleted");
  EXPECT_EQ(refusal("/source/1/input/file", R"("no.wav")"),
            R"(/source/1/input/file: there is no file "no.wav")");
  EXPECT_EQ(refusal("/source/1/input/file", R"("../x.wav")"),
            R"(/source/1/input/file: "../x.wav" is outside the show's folder)");
  EXPECT_EQ(refusal_of([this] { apply_edit(show, std::array{Change{"/source/1/x", NAN}}, rules); }),
            "/source/1/x: NaN is not a number that can be used");
}

TEST_F(Editing, ARefusedEditLeavesTheShowAsItWas) {
  const std::string before = to_json(show);
  const std::array changes{Change{"/source/1/gain", -6}, Change{"/delete", "/source/12"},
                           Change{"/source/12/gain", 0}};
  EXPECT_THROW(apply_edit(show, changes, rules), Refusal);
  EXPECT_EQ(to_json(show), before);
}

TEST_F(Editing, NamesAndPatternsStandForNumbers) {
  set("/source/Voice/gain", "-3");
  set("/source/?/mute", "1");
  set("/source/{A,1}/spread", "0.5");
  set("/speaker/[2-3]/gain", "-1");
  EXPECT_EQ(get("/source/1/gain") + get("/source/1/mute") + get("/source/12/mute"), "-3truefalse");
  EXPECT_EQ(get("/source/12/spread") + get("/speaker/3/gain") + get("/speaker/4/gain"), "0.5-10");
  set("/source/12/name", R"("Voice")");
  EXPECT_EQ(refusal("/source/Voice/gain", "0"), "/source/Voice: both 1 and 12 have that name");
}

TEST_F(Editing, ACommandFiresOnNothingOrNonZero) {
  EXPECT_EQ(set("/show/save", "null").actions.size(), 1);
  EXPECT_EQ(set("/show/save", "1").actions.size(), 1);
  EXPECT_EQ(set("/show/save", "0").actions.size(), 0);
  const Change seek = set("/source/Voice/input/seek", "0").actions.at(0);
  EXPECT_EQ(seek.address, "/source/1/input/seek");
  EXPECT_EQ(seek.value, Value(0));
}

TEST_F(Editing, APerformerPlaysSourcesAndNothingElse) {
  rules.role = Role::performer;
  set("/source/1", R"({"x": 1, "gain": -3, "node": {"out": {"offset": [10, 0]}}})");
  for (const auto& [address, json] : std::vector<std::pair<std::string, std::string>>{
           {"/master/mute", "1"},
           {"/speaker/1/x", "1"},
           {"/layout", R"("stereo")"},
           {"/source/2", "{}"},
           {"/delete", R"("/source/1")"},
           {"/show/save", "1"},
           {"/source/1/input", R"({"file": ""})"},
           {"/source/1/node/out/type", R"("direct")"}}) {
    EXPECT_NE(refusal(address, json).find("only the engineer"), std::string::npos) << address;
  }
}

TEST_F(Editing, ChangesComeByAddress) {
  const Value before = show;
  set("/source/1/x", "3");
  set("/delete", R"("/source/12")");
  set("/source/2", "{}");
  Value all = Value::object();
  collect_changes(before, show, "/", all);
  EXPECT_EQ(all, Value::object({{"/source/1/xyz", parse_json("[3, 3, 0]")},
                                {"/source/1/aed", parse_json("[-45, 0, 4.242640687]")},
                                {"/source/12", {}},
                                {"/source/2", show["source"]["2"]}}));
  Value view = Value::object();
  collect_changes(before, show, "/source/1/azimuth", view);
  collect_changes(before, show, "/source/1/y", view);
  EXPECT_EQ(to_json(view), R"({"/source/1/azimuth":-45})");
}

TEST_F(Editing, ATableIsSetWholeOrOneBandAtATime) {
  set("/source/1", R"({"template": "spectral", "node": {"out": {"bands": 5, "x": [-1, 1]}}})");
  EXPECT_EQ(get("/source/1/node/out/x/2"), "-0.5");
  set("/source/1/node/out/x/3", "7");
  EXPECT_EQ(get("/source/1/node/out/x"), "[-1,-0.5,1,0.5,1]");
  EXPECT_EQ(refusal("/source/1/node/out/x/6", "0"),
            "/source/1/node/out/x/6: bands count from 1 to 5");
  EXPECT_TRUE(refusal("/source/1/node/out/fft", "1000")
                  .starts_with(R"(/source/1/node/out/fft: "1000" is not offered)"));
  set("/source/1/node/out", R"({"smear": 5, "preset": "rain"})");
  EXPECT_EQ(get("/source/1/node/out/smear") + " " + get("/source/1/node/out/feedback"), "5 0.35");
}

TEST_F(Editing, AGraphCanBeSavedAsATemplate) {
  set("/source/1/node", R"({"tone": {"type": "eq", "gain1": 3}, "out": {"in": ["tone.1"]}})");
  set("/template/warm", R"({"node": )" + get("/source/1/node") + "}");
  show = parse_show(show_to_text(show), {});
  set("/source/12/template", R"("warm")");
  EXPECT_EQ(get("/source/12/node"), get("/source/1/node"));
  EXPECT_EQ(refusal("/source/12/template", R"("worm")"),
            R"(/source/12/template: there is no template "worm"; the nearest is "warm")");
  EXPECT_EQ(refusal("/template/point", "{}"),
            "/template/point: a ready-made template has that name");
}

TEST_F(Editing, AnUpmixIsFittedToTheRigAndCanBeAgain) {
  set("/source/1", R"({"template": "upmix", "node": {"split": {"threshold": 0.4}}})");
  EXPECT_EQ(get("/source/1/node/right/offset") + get("/source/1/node/left_minus/offset"),
            "[-22.5,0][157.5,0]");
  EXPECT_EQ(get("/source/1/node/left_plus/gain"), "-4.7712");
  set("/source/1/node/right/offset", "[-10, 0]");
  set("/layout", R"("5.1")");
  EXPECT_EQ(get("/source/1/node/right/offset") + get("/source/1/node/left/offset"),
            "[-10,0][30,0]");
  set("/source/1/fit", R"("upmix")");
  EXPECT_EQ(get("/source/1/node/right/offset") + get("/source/1/node/left_plain/offset"),
            "[-30,0][110,0]");
  EXPECT_EQ(get("/source/1/node/split/threshold"), "0.4");
}

TEST_F(Editing, AGraphHasNoCycleAndNoWireFromNowhere) {
  set("/source/1/node", R"({"a": {"type": "gain"}, "b": {"type": "delay", "in": ["a.1"]}})");
  EXPECT_EQ(refusal("/source/1/node/a/in", R"(["b.1"])"),
            "/source/1/node/b/in: that makes a cycle: a -> b -> a");
  EXPECT_EQ(refusal("/source/1/node/out/in", R"("b.2")"),
            R"(/source/1/node/out/in: "b.2": that delay has 1 outlet)");
  EXPECT_EQ(refusal("/source/1/node/out/in", R"("/source/5/input.1")"),
            R"(/source/1/node/out/in: "/source/5/input.1": there is no source 5)");
  set("/delete", R"("/source/1/node/a")");
  EXPECT_EQ(get("/source/1/node/b/in"), R"([""])");
  for (int count = 2; count < 64; ++count) {
    set("/source/1/node/n" + std::to_string(count), R"({"type": "mix"})");
  }
  EXPECT_EQ(refusal("/source/1/node/more", R"({"type": "mix"})"),
            "/source/1/node/more: there can be at most 64 of these");
}

}  // namespace
}  // namespace rotunda
