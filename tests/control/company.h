#pragma once

#include "control/http_route.h"
#include "control/osc_route.h"
#include "control/people/people.h"
#include "control/rpc_sessions.h"
#include "protocol/osc.h"
#include "tests/control/desk.h"

namespace rotunda {

// The far end of a WebSocket.
struct Tablet : WebSocket {
  Tablet(RpcSessions& sessions, DrivenLoop& driven, const std::string& ip)
      : loop(driven), session(sessions.open(*this, {ip, 1, false})) {}

  void send_text(std::string_view text) override {
    everything += text;
    const Value message = parse_json(text);
    (message.find("id") ? reply : notifications.emplace_back()) = message;
  }
  void send_binary(std::string_view /*bytes*/) override { ++frames; }
  std::size_t backlog() const override { return 0; }
  void close(std::string_view reason) override { closed_for = reason; }

  // The whole reply.
  Value ask(const std::string& method, const Value& params) {
    reply = {};
    session->receive(encode_rpc_request({.id = 1, .method = method, .params = params}));
    EXPECT_TRUE(!reply.is_null() || loop.run_until([this] { return !reply.is_null(); }));
    return reply;
  }
  Value call(const std::string& method, std::string_view params = "{}") {
    EXPECT_EQ(refusal(method, params), "") << method << params;
    return reply["result"];
  }
  // The message; empty if it was done.
  std::string refusal(const std::string& method, std::string_view params) {
    return ask(method, parse_json(params))["error"]["message"].text();
  }
  std::string set(const std::string& address, const Value& value) {
    return ask("set", Value::object({{"address", address}, {"value", value}}))["error"]["message"]
        .text();
  }
  // The params of the last such notification, or null.
  Value last(std::string_view method) const {
    Value params;
    for (const Value& each : notifications) {
      if (each["method"].text() == method) params = each["params"];
    }
    return params;
  }

  DrivenLoop& loop;
  Value reply;
  std::vector<Value> notifications;
  std::string everything;
  std::string closed_for;
  int frames = 0;
  std::shared_ptr<WebSocketListener> session;
};

// A desk that lets people in, with the engineer on a tablet.
struct Company : Desk {
  Company() {
    services.readings = [this] {
      Value readings = Value::object();
      editor.report(readings);
      return readings;
    };
  }

  std::unique_ptr<Tablet> connect(const std::string& token, const std::string& ip = "192.0.2.9") {
    auto tablet = std::make_unique<Tablet>(sessions, loop, ip);
    tablet->ask("login", Value::object({{"token", token}}));
    return tablet;
  }
  std::unique_ptr<Tablet> invite(std::string_view terms) {
    return connect(engineer->call("invite", terms)["token"].text());
  }

  // The replies, as JSON.
  std::string send_osc(const std::string& ip, const Change& message, int port = 9000) {
    const auto replies = std::make_shared<std::string>();
    receive_osc(services, encode_osc(message), {ip, port, false},
                [replies](std::string_view packet) {
                  for (const Change& each : decode_osc(packet))
                    *replies += each.address + to_json(each.value);
                });
    return *replies;
  }

  void tick() {
    sessions.send_edits_and_meters();
    sessions.send_measurements();
  }

  StateFolder state{folder.path / "state"};
  People people{loop, services, state, {"192.0.2.1", 4000}};
  RpcSessions sessions{services};
  std::unique_ptr<Tablet> engineer = connect("secret", "192.0.2.2");
};

}  // namespace rotunda
