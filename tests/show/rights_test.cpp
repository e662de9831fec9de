#include <gmock/gmock-matchers.h>

#include "tests/show/editing.h"

namespace rotunda {
namespace {

using testing::HasSubstr;

struct Performing : Editing {
  // Of source 1, up to 0 dB, once the engineer has set it so.
  void perform(std::string_view source) {
    rules = {};
    set("/source/1", source);
    rules = {.role = Role::performer, .allowance = {SourceSet().set(1), 0}};
  }
  double gain() const { return show["source"]["1"]["gain"].number(); }
};

TEST_F(Performing, AWildcardActsOnWhatIsGranted) {
  perform("{}");
  set("/*/*/gain", "-3");
  set("/source/*", R"({"mute": true})");
  EXPECT_EQ(get("/source/1/gain") + get("/source/1/mute"), "-3true");
  EXPECT_EQ(get("/source/12/gain") + get("/source/12/mute") + get("/speaker/1/gain"), "0false0");
  EXPECT_THAT(refusal("/source/{A}/gain", "-3"), HasSubstr("source 12 is not one of yours"));
  EXPECT_THAT(refusal("/source", R"({"1": {"x": 1}, "A": {"x": 1}})"), HasSubstr("not one of"));
}

TEST_F(Performing, AnotherSourcesNameCannotBeTaken) {
  perform("{}");
  EXPECT_THAT(refusal("/source/1/name", R"("A")"), HasSubstr("the name of source 12"));
  EXPECT_EQ(refusal("/source/1/name", R"("B")"), "");
}

TEST_F(Performing, GainIsClampedToWhatTheGraphLeavesOfTheCap) {
  perform(R"({"gain": -20})");
  set("/source/1/gain", "12");
  EXPECT_EQ(gain(), 0);
  EXPECT_THAT(refusal("/source/1/node/out/gain", "6"), HasSubstr("+6.0 dB, and your cap is +0.0"));
  EXPECT_THAT(refusal("/source/1/reverb", "6"), HasSubstr("cap"));
  set("/source/1/gain", "-10");
  set("/source/1/node/out/gain", "6");
  set("/source/1/gain", "0");
  EXPECT_NEAR(gain(), -6, 1e-3);
}

TEST_F(Performing, WhatTheEngineerLeftOverTheCapGetsNoLouder) {
  perform(R"({"gain": 12, "distance": 12})");  // four times R, so 12 dB down
  set("/source/1/azimuth", "90");
  EXPECT_EQ(gain(), 12);
  set("/source/1/distance", "6");
  EXPECT_NEAR(gain(), 6.02, 0.01);
  set("/source/1/motion/shape", R"("lissajous")");
  EXPECT_NEAR(gain(), 0, 1e-3);

  perform(R"({"gain": 6, "distance": 3, "motion": {"shape": "none"}})");
  set("/source/1/distance", "1");
  set("/source/1/gain", "5");
  set("/source/1/mute", "1");
  EXPECT_EQ(gain(), 5);
  set("/source/1/mute", "0");
  EXPECT_NEAR(gain(), 0, 1e-3);
}

TEST_F(Performing, ReadyMadeGraphsLeaveTheWholeFader) {
  for (const std::string name : {"point", "stereo", "spectral", "upmix"}) {
    perform(R"({"gain": -20, "template": ")" + name + "\"}");
    set("/source/1/gain", "0");
    EXPECT_EQ(gain(), 0) << name;
  }
}

}  // namespace
}  // namespace rotunda
