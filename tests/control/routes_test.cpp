#include "control/osc_route.h"
#include "control/rpc_sessions.h"
#include "protocol/osc.h"
#include "tests/control/desk.h"

namespace rotunda {
namespace {

std::optional<Role> role_given(const std::optional<Actor>& actor) {
  return actor ? std::optional(actor->role) : std::nullopt;
}

TEST(Access, GoesByTokenAndAddress) {
  const Peer here{"127.0.0.1", 1, true};
  const Peer elsewhere{"198.51.100.7", 1, false};
  Access access{.token = "secret"};
  EXPECT_EQ(role_given(web_actor(access, here, "")), Role::engineer);
  EXPECT_EQ(role_given(web_actor(access, elsewhere, "secret")), Role::engineer);
  EXPECT_EQ(role_given(osc_actor(access, here)), Role::engineer);
  EXPECT_FALSE(osc_actor(access, elsewhere));
  for (const char* token : {"", "secre", "secrets", "Secret", "secreu"}) {
    EXPECT_FALSE(web_actor(access, elsewhere, token)) << token;
  }
  access.open = true;
  EXPECT_EQ(role_given(osc_actor(access, elsewhere)), Role::performer);
  EXPECT_FALSE(web_actor(access, elsewhere, ""));
}

TEST(Access, KeepsOutOtherSites) {
  const Access access{.host_names = {"Box", "Box.local"}};
  for (const std::string host : {"localhost:4000", "198.51.100.7", "[::1]:80", "box.LOCAL.:1"}) {
    EXPECT_FALSE(foreign_site(access, host, "")) << host;
    EXPECT_FALSE(foreign_site(access, host, "http://" + host)) << host;
  }
  for (const std::string host : {"", "other.test", "box.other.test", "127.0.0.1.other.test:4000",
                                 "localhost:1; script-src *", "[localhost]"}) {
    EXPECT_TRUE(foreign_site(access, host, "http://" + host)) << host;
  }
  for (const char* origin : {"null", "http://other.test", "http://localhost:4001"}) {
    EXPECT_TRUE(foreign_site(access, "localhost:4000", origin)) << origin;
  }
}

struct Rpc : Desk, WebSocket {
  void send_text(std::string_view text) override { sent.push_back(parse_json(text)); }
  void send_binary(std::string_view /*bytes*/) override { ++frames; }
  std::size_t backlog() const override { return unread; }
  void close(std::string_view /*reason*/) override { closed = true; }

  void call(const std::string& method, std::string_view params) {
    session->receive(encode_rpc_request({.id = 1, .method = method, .params = parse_json(params)}));
  }

  // What the timers send, as JSON.
  std::string tick() {
    sent.clear();
    sessions.send_edits_and_meters();
    sessions.send_measurements();
    std::string told;
    for (const Value& message : sent) told += to_json(message["params"]);
    return told;
  }

  void edit(const std::string& address, const Value& value) {
    const Change change{address, value};
    editor.edit({&change, 1}, Role::engineer, [](const Outcome& fault) { EXPECT_FALSE(fault); });
  }

  std::vector<Value> sent;
  int frames = 0;
  std::size_t unread = 0;
  bool closed = false;
  RpcSessions sessions{services};
  std::shared_ptr<WebSocketListener> session = sessions.open(*this, {"127.0.0.1", 1, true});
};

TEST_F(Rpc, AnEditThatTheEngineRefusesChangesNothing) {
  call("subscribe", R"({"address": "/"})");
  engine_refusal = Refusal("/source/1", "cannot be played");
  call("set", R"({"address": "/source/1/gain", "value": -6})");
  EXPECT_EQ(sent.back()["error"]["message"].text(), "/source/1: cannot be played");
  EXPECT_EQ(editor.show(), opened.show);
  EXPECT_EQ(tick(), "");
}

TEST_F(Rpc, AClientHearsOfItsOwnEditBeforeTheReply) {
  call("subscribe", R"({"address": "/source/Voice"})");
  call("set", R"({"address": "/source/*/gain", "value": -6})");
  ASSERT_EQ(sent.size(), 3U);
  EXPECT_EQ(to_json(sent[1]["params"]), R"({"/source/1/gain":-6})");
  EXPECT_EQ(sent[2]["result"], Value(true));
}

TEST_F(Rpc, AClientThatIsBehindMissesMetersButNotTheLastValue) {
  call("subscribe", R"({"address": "/source/*/gain"})");
  call("meters", R"({"enabled": true})");
  unread = 1 << 20;
  for (int step = 1; step <= 50; ++step) {
    edit("/source/2/gain", -step);
    EXPECT_EQ(tick(), "");
  }
  EXPECT_EQ(frames, 0);
  unread = 0;
  EXPECT_EQ(tick(), R"({"/source/2/gain":-50})");
  EXPECT_EQ(frames, 1);
  call("unsubscribe", R"({"address": "/source/*/gain"})");
  edit("/source/2/gain", 0);
  EXPECT_EQ(tick(), "");
}

TEST_F(Rpc, MeasurementsComeByNameAndOnlyWhenTheyChange) {
  call("subscribe", R"({"address": "/"})");
  ++xruns;
  EXPECT_EQ(tick(), "");
  call("subscribe", R"({"address": "/status"})");
  EXPECT_EQ(tick(), "");
  ++xruns;
  EXPECT_EQ(tick(), R"({"/status/xruns":2})");
}

TEST_F(Rpc, ABatchWaitsForItsSaveAndLeavesOutNotifications) {
  session->receive(R"([
    {"jsonrpc": "2.0", "method": "set", "params": {"address": "/source/1/mute", "value": 1}},
    {"jsonrpc": "2.0", "id": "s", "method": "set", "params": {"address": "/show/save"}},
    {"jsonrpc": "2.0", "id": "n", "method": "nothing"}])");
  EXPECT_TRUE(sent.empty());
  ASSERT_TRUE(loop.run_until([&] { return !sent.empty(); }));
  ASSERT_EQ(sent[0].items().size(), 2U);
  EXPECT_EQ(sent[0].items()[0]["error"]["code"].integer(), -32601);
  EXPECT_EQ(sent[0].items()[1]["id"].text(), "s");
  EXPECT_TRUE(load_show(folder.path / "show.json")["source"]["1"]["mute"].boolean());
}

TEST_F(Rpc, ASaveOutlivesTheClientThatAskedForIt) {
  call("set", R"({"address": "/show/save", "value": "late"})");
  session.reset();
  ASSERT_TRUE(loop.run_until([&] { return !saver.busy(); }));
  EXPECT_TRUE(sent.empty());
  EXPECT_EQ(load_show(folder.path / "late.json"), opened.show);
}

TEST_F(Rpc, AStrangerGetsNothingAndIsClosedInTime) {
  const auto stranger = std::make_shared<RpcSession>(services, *this, Peer{"198.51.100.7"});
  session = stranger;
  for (const char* method : {"login", "get", "set", "delete", "edit", "subscribe", "unsubscribe",
                             "schema", "files", "meters"}) {
    call(method, R"({"address": "/source/1", "value": {}, "enabled": true})");
    EXPECT_EQ(sent.back()["error"]["code"].integer(), -32001) << method;
  }
  EXPECT_EQ(plays, 0);
  const auto later = std::chrono::steady_clock::now() + std::chrono::seconds(11);
  stranger->close_if_unknown(later);
  EXPECT_TRUE(std::exchange(closed, false));
  call("login", R"({"token": "secret"})");
  stranger->close_if_unknown(later);
  EXPECT_FALSE(closed);
}

TEST_F(Rpc, NoEditIsTakenOnceTheServerIsStopping) {
  editor.close();
  call("set", R"({"address": "/source/1/gain", "value": -6})");
  EXPECT_EQ(sent.back()["error"]["message"].text(), "the server is stopping");
  EXPECT_EQ(plays, 0);
}

TEST_F(Desk, AnOscQueryNeverFiresACommand) {
  std::vector<std::string> replies;
  const auto send = [&](const std::string& address) {
    receive_osc(services, encode_osc({address, {}}), {"127.0.0.1", 1, true},
                [&](std::string_view packet) { replies.push_back(decode_osc(packet)[0].address); });
  };
  send("/{show,rig}/*");
  send("/error");
  EXPECT_EQ(replies, (std::vector<std::string>{"/rig/radius", "/rig/bass_management",
                                               "/rig/crossover", "/rig/noise_level",
                                               "/rig/walk_time", "/rig/sounding", "/rig/walking"}));
  EXPECT_EQ(plays, 0);  // so /rig/walk did not fire
  EXPECT_FALSE(saver.busy());
  send("/show/save");
  EXPECT_TRUE(saver.busy());
  EXPECT_TRUE(loop.run_until([&] { return !saver.busy(); }));
}

}  // namespace
}  // namespace rotunda
