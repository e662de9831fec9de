#include <future>

#include "control/cues/conductor.h"
#include "formats/resources.h"
#include "tests/control/desk.h"

namespace rotunda {
namespace {

// Stands in for an engine that needs a slow file whenever source 1 is called "slow".
struct SlowFile : Desk {
  void play(const Value& show) {
    if (show["source"]["1"]["name"].text() != "slow") return;
    resources.get<int>(folder.path / "big.sofa", "test", "/source/1/name",
                       [ready = ready, broken = broken] {
                         ready.wait();
                         if (broken) throw Refusal("", "not a SOFA file");
                         return std::make_shared<const int>(1);
                       });
  }

  void set(const std::string& address, const Value& value) {
    slow_editor.edit(std::array{Change{address, value}}, Role::engineer,
                     [this, address](const Outcome& fault) {
                       answers.push_back(fault ? fault->what() : address);
                     });
  }

  Resources resources;
  std::promise<void> release;
  std::shared_future<void> ready = release.get_future();
  bool broken = false;
  std::vector<std::string> answers;
  Editor slow_editor{opened.show, folder.path, [this](const Value& show, auto) { play(show); },
                     saver, loop};
};

TEST_F(SlowFile, OnlyEditsToTheSamePartWaitAndTheyKeepTheirOrder) {
  resources.never_wait();
  set("/source/1/name", "slow");
  set("/source/2/gain", -3);
  set("/source/1", Value::object({{"name", "later"}}));
  EXPECT_EQ(answers, (std::vector<std::string>{"/source/2/gain"}));
  release.set_value();
  ASSERT_TRUE(loop.run_until([this] { return answers.size() == 3; }));
  EXPECT_EQ(answers, (std::vector<std::string>{"/source/2/gain", "/source/1/name", "/source/1"}));
  EXPECT_EQ(slow_editor.show()["source"]["1"]["name"], Value("later"));
}

TEST_F(SlowFile, OneThatCannotBeUsedIsRefusedWithItsCause) {
  resources.never_wait();
  broken = true;
  release.set_value();
  set("/source/1/name", "slow");
  ASSERT_TRUE(loop.run_until([this] { return !answers.empty(); }));
  EXPECT_EQ(answers[0], R"(/source/1/name: "big.sofa": not a SOFA file)");
  EXPECT_EQ(slow_editor.show(), opened.show);
}

TEST_F(SlowFile, WhatWaitedForOneShowDoesNotReachTheNext) {
  resources.never_wait();
  set("/source/1/name", "slow");
  set("/show/save", "Friday");
  const Value next = parse_show(R"({"source": {"1": {"name": "Drums"}}})", folder.path);
  slow_editor.rewrite([next](const Value&, const EditRules&) { return Edited{next, {}}; },
                      Role::engineer, [](const Outcome& fault) { EXPECT_FALSE(fault); },
                      {.kind = EditNote::Kind::open});
  release.set_value();
  ASSERT_TRUE(loop.run_until([this] { return answers.size() == 2; }));
  EXPECT_EQ(answers,
            std::vector<std::string>(2, "another show was opened while this waited for a file"));
  EXPECT_EQ(slow_editor.show(), next);
  EXPECT_FALSE(std::filesystem::exists(folder.path / "Friday.json"));
}

// Cue 1 needs the slow file, and a GO for it is waiting.
struct SlowCue : SlowFile {
  SlowCue() {
    resources.never_wait();
    set("/cue", parse_json(R"({"1": {"changes": [{"address": "/source/1/name", "value": "slow"}]},
                               "2": {}, "3": {}})"));
    answers.clear();
    set("/cue/go", 1);
  }
  int cue_after(const std::string& command) {
    set(command, 1);
    release.set_value();
    EXPECT_TRUE(loop.run_until([this] { return answers.size() == 2; }));
    return cues.position().current;
  }

  CueConductor cues{slow_editor, {}, {[] { return 1.0; }, [] { return SourceSet(); }}};
};

TEST_F(SlowCue, ASecondGoFollowsIt) { EXPECT_EQ(cue_after("/cue/go"), 2); }

TEST_F(SlowCue, StopCallsItOff) {
  EXPECT_EQ(cue_after("/cue/stop"), 0);
  EXPECT_EQ(answers.back(), "/cue/go: /cue/stop came while this waited for a file");
}

TEST_F(SlowCue, ItDoesNotFireTheCueAfterAJump) { EXPECT_EQ(cue_after("/cue/2/go"), 2); }

TEST_F(SlowCue, ItDoesNotFireALaterStandby) { EXPECT_EQ(cue_after("/cue/3/standby"), 0); }

TEST_F(Desk, ACueMayNameAFileElsewhereThatTheStartingShowNames) {
  folder.write("band.wav", "");
  const std::filesystem::path home = folder.write("show/show.json", "").parent_path();
  const Value show = parse_show(R"({"source": {"1": {}, "2": {}},
    "snapshot": {"1": {"values": {"source": {"1": {"input": {"file": "../band.wav"}}}}}},
    "cue": {"1": {"snapshot": 1,
                  "changes": [{"address": "/source/2/input/file", "value": "../band.wav"}]}}})",
                                home);
  Editor own(show, home, [](const Value&, auto) {}, saver, loop);
  CueConductor cues(own, {}, {[] { return 1.0; }, [] { return SourceSet(); }});
  own.edit(std::array{Change{"/cue/go", 1}}, Role::engineer, [](const Outcome&) {});
  EXPECT_EQ(own.show()["source"]["1"]["input"]["file"], Value("../band.wav"));
  EXPECT_EQ(own.show()["source"]["2"]["input"]["file"], Value("../band.wav"));
}

}  // namespace
}  // namespace rotunda
