// The walk over the routes that other programs use.

#include "control/dialects/adm_osc.h"
#include "control/dialects/spatgris.h"
#include "control/mappings/mappings.h"
#include "control/oscquery/query_route.h"
#include "control/oscquery/query_sessions.h"
#include "tests/control/rights_walk.h"

namespace rotunda {
namespace {

TEST_F(RightsWalk, ThroughAMapping) {
  Mappings mappings(editor);
  services.dialects = {&mappings};
  bool mapped = false;
  const std::size_t carried = walk([&](Walker& walker, const Change& change) {
    if (walker.kind == Walker::Kind::engineer) {
      Value mapping =
          Value::object({{"address", "/pad"}, {"target", change.address}, {"mode", "set"}});
      mapping.edit("values") = Value::list();
      if (change.value.is_text()) mapping.edit("values").edit_items().push_back(change.value);
      turnstile.open = true;
      mapped = engineer->set("/mapping/1", mapping).empty();
      turnstile.open = false;
    }
    if (!mapped) return;
    for (const int pressed : {0, 1}) send_packet(walker, encode_osc({"/pad", pressed}));
  });
  EXPECT_GT(carried, changes.size() * 3 / 4);
}

TEST_F(RightsWalk, InEachDialect) {
  AdmOsc adm(0, services.hold_obstacle);
  SpatGris spatgris(services.hold_obstacle);
  services.dialects = {&adm, &spatgris};
  // By the address that each amounts to.
  std::map<std::string, std::vector<Change>> forms{
      {"/headphones/xyz", {{"/adm/lis/xyz", Value::list({1, 0, 0})}}},
      {"/headphones/ypr", {{"/adm/lis/ypr", Value::list({1, 0, 0})}}},
      {"/snapshot/1/recall", {{"/adm/env/change", "Storm"}}}};
  for (const int source : {1, 2}) {
    std::vector<Change>& messages = forms["/source/" + std::to_string(source) + "/aed"];
    const std::string object = "/adm/obj/" + std::to_string(source) + "/";
    for (const char* key :
         {"azim", "elev", "dist", "x", "y", "z", "w", "gain", "mute", "dmax", "dref"}) {
      messages.push_back({object + key, 0.5});
    }
    messages.push_back({object + "name", "Bass"});
    messages.push_back({object + "xy", Value::list({1, 0})});
    for (const char* key : {"xyz", "aed"})
      messages.push_back({object + key, Value::list({1, 0, 0})});
    for (const Value& arguments :
         {Value::list({"deg", source, 90, 0, 1, 0, 0}), Value::list({"pol", source, 1, 0, 1, 0, 0}),
          Value::list({"car", source, 1, 0, 0, 0, 0}), Value::list({source - 1, 1, 1, 0, 0, 1, 0}),
          Value::list({"clr", source}), Value::list({"reset", source - 1}),
          Value::list({"alg", source, "cube"})}) {
      messages.push_back({"/spat/serv", arguments});
    }
  }
  turnstile.open = true;
  ASSERT_EQ(engineer->set("/snapshot/1/name", "Storm"), "");
  turnstile.open = false;

  const Route route = [this](Walker& walker, const Change& message) {
    send_packet(walker, encode_osc(message));
  };
  for (Walker& walker : walkers) {
    for (const auto& [address, messages] : forms) {
      for (const Change& message : messages) {
        EXPECT_EQ(passes(route, walker, message), is_meant_for(walker.kind, address))
            << message.address << to_json(message.value) << " from " << walker.ip;
      }
    }
    passes(route, walker, {"/adm/obj/*/mute", 1});
    for (const char* address : {"/source/1/mute", "/source/2/mute"}) {
      EXPECT_EQ(turnstile.touched.contains(address), is_meant_for(walker.kind, address))
          << walker.ip;
    }
  }
  EXPECT_EQ(replies_to_strangers, 0);
}

TEST_F(RightsWalk, OverOscQuery) {
  QueryRoute query(services, loop);
  services.other_http = std::bind_front(&QueryRoute::answer, &query);
  // What it says that the caller may set.
  EXPECT_GT(walk([this](Walker& walker, const Change& change) {
              HttpRequest asked{.method = "GET", .target = change.address + "?ACCESS"};
              const HttpResponse answer = request(walker, asked);
              EXPECT_EQ(answer.status == 403, walker.kind == Walker::Kind::stranger);
              turnstile.passed =
                  answer.status == 200 && parse_json(answer.body)["ACCESS"].integer() >= 2;
              asked.origin = "http://other.test";
              EXPECT_EQ(request(walker, asked).status, 403);
            }),
            changes.size() * 9 / 10);

  QuerySessions sockets(services);
  std::map<std::string, std::shared_ptr<WebSocketListener>> open;
  struct Deaf : WebSocket {
    void send_text(std::string_view /*text*/) override {}
    void send_binary(std::string_view /*bytes*/) override {}
    std::size_t backlog() const override { return 0; }
    void close(std::string_view /*reason*/) override {}
  } deaf;
  for (const Walker& walker : walkers) {
    HttpRequest handshake{.peer = {walker.ip, 1, false}, .target = "/", .host = "localhost"};
    EXPECT_EQ(sockets.screen(handshake).has_value(), walker.kind == Walker::Kind::stranger);
    open[walker.ip] = sockets.open(deaf, handshake.peer);
    handshake.origin = "http://other.test";
    EXPECT_TRUE(sockets.screen(handshake));
  }
  EXPECT_GT(walk([&open](Walker& walker, const Change& change) {
              open[walker.ip]->receive_binary(encode_osc(change));
            }),
            changes.size() * 9 / 10);
  open.clear();
}

}  // namespace
}  // namespace rotunda
