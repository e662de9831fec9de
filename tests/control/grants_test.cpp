#include <gmock/gmock-matchers.h>

#include "formats/text_file.h"
#include "tests/control/company.h"

namespace rotunda {
namespace {

using testing::HasSubstr;
using Grants = Company;

TEST_F(Grants, AnInvitationsTokenGoesOnlyToTheEngineerWhoAsks) {
  const auto other_engineer = connect("secret");
  other_engineer->call("people", R"({"watch": true})");
  const Value made =
      engineer->call("invite", R"({"name": "Ada", "sources": ["Voice"], "cap": -6})");
  const std::string token = made["token"].text();
  EXPECT_EQ(made["link"], Value("http://192.0.2.1:4000/#token=" + token));
  EXPECT_EQ(engineer->call("invitation", R"({"id": "Ada"})"), made);
  // 61 bytes at level M take version 4 of ISO 18004, and each code starts with a finder pattern.
  ASSERT_EQ(made["qr"].items().size(), 33);
  EXPECT_TRUE(made["qr"].items()[2].text().starts_with("10111010"));

  const auto ada = connect(token);
  const Value you = ada->call("identify", R"({"name": "Engineer"})");
  EXPECT_EQ(to_json(Value::list({you["name"], you["role"], you["sources"], you["cap"]})),
            R"(["Ada","performer",[1],-6])");
  ada->call("get", R"({"address": "/"})");
  tick();
  EXPECT_TRUE(other_engineer->last("people")["grants"].items().at(0)["connected"].boolean());
  EXPECT_EQ(other_engineer->last("people")["connected"].items().size(), 3);
  EXPECT_EQ((ada->everything + other_engineer->everything).find(token), std::string::npos);
}

TEST_F(Grants, BadTermsAreRefusedByName) {
  for (const auto& [params, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"({"ip": "box"})", "IP address"},
           {R"({"ip": "192.0.2.7", "source": [1]})", "nearest is \"sources\""},
           {R"({"ip": "192.0.2.7", "sources": [3]})", "no source 3"},
           {R"({"ip": "192.0.2.7", "sources": [1.5]})", "number or name"},
           {R"({"ip": "192.0.2.7", "role": "boss"})", "role"},
           {R"({"ip": "192.0.2.7", "cap": "loud"})", "cap"},
           {R"({"ip": "192.0.2.7", "name": "a\nb"})", "one line"}}) {
    EXPECT_THAT(engineer->refusal("admit", params), HasSubstr(cause));
  }
  EXPECT_TRUE(services.access.grants.empty());
  EXPECT_EQ(engineer->call("admit", R"({"ip": "2001:DB8:0::1"})")["ip"], Value("2001:db8::1"));
}

TEST_F(Grants, AmendingAndRevokingReachOpenSocketsAtOnce) {
  const Value made = engineer->call("invite", R"({"name": "Ada", "role": "engineer"})");
  const auto ada = connect(made["token"].text());
  for (const char* method : {"listen", "meters"}) ada->call(method, R"({"enabled": true})");
  ada->call("subscribe", R"({"address": "/"})");
  ada->call("identify");
  ada->call("people", R"({"watch": true})");

  engineer->call("amend", R"({"id": "Ada", "role": "performer", "sources": [2]})");
  EXPECT_THAT(ada->set("/source/1/x", 1), HasSubstr("not one of yours"));
  EXPECT_EQ(ada->set("/source/2/x", 1), "");
  tick();
  EXPECT_EQ(to_json(ada->last("you")["sources"]), "[2]");
  EXPECT_TRUE(ada->last("people").is_null());
  EXPECT_EQ(ada->frames, 1);

  engineer->call("revoke", R"({"id": "Ada"})");
  EXPECT_EQ(ada->closed_for, "revoked");
  ada->everything.clear();
  engineer->set("/source/2/x", 2);
  tick();
  sessions.send_audio("sound");
  EXPECT_EQ(ada->everything, "");
  EXPECT_EQ(ada->frames, 1);
  EXPECT_THAT(ada->set("/source/2/x", 1), HasSubstr("log in"));
  EXPECT_THAT(connect(made["token"].text())->reply["error"]["message"].text(), HasSubstr("wrong"));
}

TEST_F(Grants, AnEditThatHasWaitedGetsTheRightsInForce) {
  engineer->call("admit", R"({"ip": "192.0.2.7"})");
  const Actor earlier = osc_actor(services.access, {"192.0.2.7"}).value_or(Role::viewer);
  const auto set_gain = [&](double gain) {
    std::string cause;
    editor.edit(std::array{Change{"/source/1/gain", gain}}, earlier,
                [&cause](const Outcome& fault) { cause = fault ? fault->cause() : ""; });
    return cause;
  };
  engineer->set("/source/1/gain", -40);
  engineer->call("amend", R"({"id": "192.0.2.7", "cap": -20})");
  EXPECT_EQ(set_gain(0), "");
  EXPECT_EQ(read("/source/1/gain"), Value(-20));
  engineer->call("revoke", R"({"id": "192.0.2.7"})");
  EXPECT_THAT(set_gain(-30), HasSubstr("revoked"));
}

TEST_F(Grants, AStrangerAsksToJoin) {
  EXPECT_EQ(send_osc("192.0.2.7", {"/source/1/x", 1}), "");
  EXPECT_EQ(send_osc("192.0.2.7", {"/\xff<b>", {}}), "");
  EXPECT_EQ(read("/source/1/x"), Value(0));
  const Value asking = engineer->call("people")["asking"].items().at(0);
  EXPECT_EQ(to_json(Value::list({asking["ip"], asking["packets"], asking["address"]})),
            "[\"192.0.2.7\",2,\"/\uFFFD<b>\"]");

  engineer->call("admit", R"({"ip": "192.0.2.7", "sources": [1]})");
  EXPECT_EQ(send_osc("192.0.2.7", {"/source/*/x", 1}), "");
  EXPECT_EQ(to_json(Value::list({read("/source/1/x"), read("/source/2/x")})), "[1,0]");
  engineer->call("dismiss", R"({"ip": "192.0.2.8"})");
  send_osc("192.0.2.8", {"/source/1/x", 2});
  EXPECT_TRUE(engineer->call("people")["asking"].items().empty());

  for (int host = 1; host < 200; ++host) send_osc("198.51.100." + std::to_string(host), {"/a", 1});
  EXPECT_EQ(engineer->call("people")["asking"].items().size(), 32);
}

TEST_F(Grants, DoNotPassToAnotherSourceWithTheSameNumber) {
  const auto ada = invite(R"({"name": "Ada", "sources": [1, 2]})");
  EXPECT_EQ(engineer->set("/source/1/name", "Song"), "");
  EXPECT_EQ(ada->set("/source/1/x", 1), "");
  engineer->call("delete", R"({"address": "/source/1"})");
  engineer->set("/source/1", Value::object({{"name", "Song"}}));
  engineer->call("edit", R"({"changes": [{"address": "/delete", "value": "/source/2"},
                                         {"address": "/source/2", "value": {}}]})");
  EXPECT_THAT(ada->set("/source/*/x", 1), HasSubstr("not one of yours"));
  EXPECT_EQ(to_json(engineer->call("people")["grants"].items().at(0)["withdrawn"]),
            R"([{"source":1,"name":"Song"},{"source":2,"name":""}])");

  EXPECT_EQ(to_json(engineer->call("amend", R"({"id": "Ada", "sources": [1, 2]})")["withdrawn"]),
            "[]");
  const auto open_another = [this](const Value&, const EditRules&) {
    return Edited{
        parse_show(R"({"source": {"1": {"name": "Song"}, "2": {"name": "Bass"}}})", folder.path),
        {}};
  };
  editor.rewrite(open_another, Role::engineer, [](const Outcome&) {},
                 {.kind = EditNote::Kind::open});
  EXPECT_EQ(to_json(ada->call("identify")["sources"]), "[1]");
}

TEST_F(Grants, AreOnTheDiskBeforeTheReplyAndForTheOwnerAlone) {
  engineer->call("invite", R"({"name": "<b>\"🎻\\", "sources": [1, 2], "cap": null})");
  engineer->call("admit", R"({"ip": "192.0.2.7", "role": "viewer"})");
  EXPECT_EQ(std::filesystem::status(state.people_file()).permissions(),
            std::filesystem::perms{0600});
  EXPECT_EQ(GrantKeeper(loop, state).load(), services.access.grants);
}

TEST_F(Grants, ADamagedFileIsSetAsideWithoutQuotingIt) {
  const std::string token = engineer->call("invite", R"({"name": "Ada"})")["token"].text();
  const std::string whole = read_text_file(state.people_file(), 1 << 20);
  for (const std::string& text : {whole.substr(0, whole.find(token) + token.size()),
                                  std::string(R"({"rotunda_people": 2, "grants": []})"),
                                  std::string(R"({"rotunda_people": 1, "grants": [{}]})")}) {
    folder.write("state/people.json", text);
    GrantKeeper keeper(loop, state);
    EXPECT_TRUE(keeper.load().empty());
    EXPECT_THAT(keeper.problem(), HasSubstr("backups/people-"));
    EXPECT_EQ(keeper.problem().find(token), std::string::npos);
    EXPECT_FALSE(std::filesystem::exists(state.people_file()));
  }
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path / "state/backups"), {}),
            3);
}

TEST_F(Grants, AFailedWriteIsReportedAndTriedAgain) {
  std::filesystem::create_directories(state.people_file() / "in the way");
  EXPECT_EQ(invite(R"({"name": "Ada", "sources": [1]})")->set("/source/1/x", 1), "");
  EXPECT_THAT(people.problem(), HasSubstr("would not survive"));
  std::filesystem::remove_all(state.people_file());
  ASSERT_TRUE(loop.run_until([this] { return people.problem().empty(); }));
  EXPECT_EQ(GrantKeeper(loop, state).load().size(), 1);
}

TEST(Invitation, UsesAnAddressThatAPhoneCanReach) {
  const std::vector<std::string> own{"172.17.0.1", "169.254.3.4", "10.1.2.3", "192.168.1.5"};
  EXPECT_EQ(link_hosts({}, own, "127.0.0.1").front(), "192.168.1.5");
  EXPECT_EQ(link_hosts({}, own, "10.1.7.7").front(), "10.1.2.3");
  EXPECT_EQ(link_hosts({"10.1.2.3"}, own, "192.168.1.9"), std::vector<std::string>{"10.1.2.3"});
  EXPECT_FALSE(invitation_link("a", link_hosts({}, {}, ""), {}, 1)["reachable"].boolean());
  EXPECT_THROW(invitation_link("a", own, "other.test", 1), Refusal);
}

}  // namespace
}  // namespace rotunda
