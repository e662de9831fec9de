#include "show/cues/recall.h"
#include "show/show_file.h"
#include "tests/control/company.h"

namespace rotunda {
namespace {

using OutputEdits = Company;

TEST_F(OutputEdits, OscMakesASendAndTunesASpeaker) {
  const std::string ip = "198.51.100.7";
  engineer->call("admit", R"({"ip": "198.51.100.7", "name": "Desk", "role": "engineer"})");
  EXPECT_EQ(send_osc(ip, {"/source/Voice/send/2/gain", -6}), "");
  EXPECT_EQ(send_osc(ip, {"/speaker/1/eq/gain1", 3}), "");
  EXPECT_EQ(send_osc(ip, {"/speaker/2/follows", 1}), "");
  const Value reopened = parse_show(show_to_text(editor.show()), {});
  EXPECT_EQ(to_json(reopened["source"]["1"]["send"]), R"({"2":{"gain":-6,"mute":false}})");
  EXPECT_EQ(reopened["speaker"]["1"]["eq"]["gain1"].number(), 3);
  EXPECT_EQ(to_json(reopened["speaker"]["2"]["follows"]), "[1]");
}

TEST_F(OutputEdits, BadOnesNameTheCause) {
  const auto refuses = [this](const char* address, const Value& value, const char* cause) {
    const std::string refusal = engineer->set(address, value);
    EXPECT_NE(refusal.find(cause), std::string::npos) << refusal;
  };
  ASSERT_EQ(engineer->set("/speaker/2/enabled", false), "");
  refuses("/rig/noise", 2, "speaker 2 is disabled");
  refuses("/rig/noise", 99, "there is no speaker 99");
  refuses("/source/1/send/2/gian", 0, "the nearest is \"gain\"");
  refuses("/source/1/send/257/gain", 0, "from 1 to 256");
  EXPECT_TRUE(editor.show()["source"]["1"]["send"].members().empty());
  ASSERT_EQ(engineer->set("/source/1/send/2/gain", 0), "");
  refuses("/modulator/1", Value::object({{"target", "/source/1/send/2/gain"}}),
          "cannot be modulated");
}

TEST_F(OutputEdits, ASnapshotHoldsTheLevelsOfSendsAndNoTuning) {
  for (const Change& change : std::vector<Change>{{"/source/1/send/2/gain", 0},
                                                  {"/snapshot/1/store", 1},
                                                  {"/source/1/send/2/gain", -20},
                                                  {"/source/1/send/3/gain", -9},
                                                  {"/speaker/1/eq/gain1", 3},
                                                  {"/snapshot/1/scope/speakers", true}}) {
    ASSERT_EQ(engineer->set(change.address, change.value), "");
  }
  const Value show = parse_show(show_to_text(editor.show()), {});
  std::vector<std::string> problems;
  const Value recalled = recall_snapshot(show, show["snapshot"]["1"], {}, problems);
  EXPECT_TRUE(problems.empty());
  EXPECT_EQ(to_json(recalled["source"]["1"]["send"]),
            R"({"2":{"gain":0,"mute":false},"3":{"gain":-9,"mute":false}})");
  EXPECT_EQ(recalled["speaker"], show["speaker"]);
}

}  // namespace
}  // namespace rotunda
