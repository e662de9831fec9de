#include "tests/control/rights_walk.h"

namespace rotunda {
namespace {

// The same change as an object for the root; an entry of a list has no such form.
Value as_subtree(const Change& change) {
  Value tree = change.value;
  for (auto parts = split(change.address, '/'); !parts.empty(); parts.pop_back()) {
    tree = Value::object({{std::string(parts.back()), tree}});
  }
  return tree;
}

std::string osc_bundle_of(const Change& first, const Change& second) {
  std::string bundle("#bundle\0\0\0\0\0\0\0\0\1", 16);
  for (const std::string& message : {encode_osc(first), encode_osc(second)}) {
    for (const int shift : {24, 16, 8, 0}) bundle += static_cast<char>(message.size() >> shift);
    bundle += message;
  }
  return bundle;
}

TEST_F(RightsWalk, OverTheWebSocketAndHttp) {
  EXPECT_GT(changes.size(), 500);
  EXPECT_EQ(walk([](Walker& walker, const Change& change) {
              walker.tablet->set(change.address, change.value);
            }),
            changes.size());
  EXPECT_EQ(walk([this](Walker& walker, const Change& change) {
              request(walker, {.method = "PUT",
                               .target = "/api" + change.address,
                               .body = to_json(change.value)});
            }),
            changes.size());
  EXPECT_GT(walk([](Walker& walker, const Change& change) {
              const Value item = Value::object({{"address", "/"}, {"value", as_subtree(change)}});
              walker.tablet->ask("edit", Value::object({{"changes", Value::list({item})}}));
            }),
            changes.size() * 9 / 10);
}

TEST_F(RightsWalk, OverOscByNumberByNameAndInBundles) {
  EXPECT_GT(walk([this](Walker& walker, const Change& change) {
              send_packet(walker, encode_osc(change));
            }),
            changes.size() * 9 / 10);
  EXPECT_GT(walk([this](Walker& walker, Change change) {
              if (change.value == Value::list()) return;  // with no arguments, it is a query
              if (change.address.starts_with("/source/1/")) change.address.replace(8, 1, "Voice");
              send_packet(walker, osc_bundle_of({"/source/1/spread", 0.5}, change));
            }),
            changes.size() * 9 / 10);
}

TEST_F(RightsWalk, AWildcardTouchesOnlyWhatIsMeant) {
  const Route route = [this](Walker& walker, const Change& change) {
    // Anything, with that last part, at that depth: /*/*/gain.
    std::string pattern;
    const auto parts = split(change.address, '/');
    for (std::size_t part = 0; part + 1 < parts.size(); ++part) pattern += "/*";
    walker.tablet->set(pattern + "/{" + std::string(parts.back()) + "}", change.value);
  };
  std::size_t done_for_one = 0;
  for (const Change& change : changes) {
    if (change.address.starts_with("/source/2/")) continue;  // the same patterns again
    for (Walker& walker : std::span(walkers).subspan(1)) {
      passes(route, walker, change);
      for (const std::string& address : turnstile.touched) {
        EXPECT_TRUE(is_meant_for(walker.kind, address)) << address << " from " << walker.ip;
      }
      if (walker.kind == Walker::Kind::performer_of_one && !turnstile.touched.empty())
        ++done_for_one;
    }
  }
  EXPECT_GT(done_for_one, 150);
}

TEST_F(RightsWalk, AllButStrangersReadAndNobodySetsAReading) {
  const Route by_socket = [](Walker& walker, const Change& change) {
    walker.tablet->set(change.address, change.value);
  };
  for (Walker& walker : walkers) {
    const bool admitted = walker.kind != Walker::Kind::stranger;
    std::vector<std::string> addresses = readings;
    addresses.emplace_back("/");
    for (const std::string& address : addresses) {
      const Value params = Value::object({{"address", address}});
      EXPECT_EQ(walker.tablet->ask("get", params).find("result") != nullptr, admitted) << address;
      EXPECT_EQ(request(walker, {.method = "GET", .target = "/api" + address}).status,
                admitted ? 200 : 401);
      EXPECT_FALSE(passes(by_socket, walker, {address, 1})) << address;
    }
    EXPECT_EQ(send_osc(walker.ip, {"/master/gain", {}}), admitted ? "/master/gain0" : "");
  }
}

TEST_F(RightsWalk, EachMethodNeedsItsRole) {
  std::vector<RpcMethod> methods = services.methods;
  for (const auto& more : {rpc_show_methods(), rpc_file_methods(), rpc_stream_methods()}) {
    methods.insert(methods.end(), more.begin(), more.end());
  }
  const std::set<std::string> viewers{"get",    "subscribe", "unsubscribe", "schema",
                                      "meters", "listen",    "identify",    "release"};
  const std::set<std::string> performers{"set", "delete", "edit", "hold"};
  for (const RpcMethod& method : methods) {
    for (Walker& walker : walkers) {
      const bool performs = is_meant_for(walker.kind, "/source/1/x");
      const bool meant = walker.kind == Walker::Kind::engineer || viewers.contains(method.name) ||
                         (performs && performers.contains(method.name));
      const int code = walker.kind == Walker::Kind::stranger ? -32001 : meant ? -32602 : -32003;
      // Params of the wrong shape are refused after the role is checked, so nothing runs.
      EXPECT_EQ(walker.tablet->ask(method.name, Value::list({1}))["error"]["code"], Value(code))
          << method.name << " from " << walker.ip;
    }
  }
}

TEST_F(RightsWalk, AnotherOriginGetsNothingEvenWithTheEngineersToken) {
  const std::string origin = "http://other.test";
  EXPECT_EQ(walk([&](Walker& walker, const Change& change) {
              for (const char* method : {"GET", "PUT"}) {
                const HttpRequest asked{.method = method,
                                        .target = "/api" + change.address,
                                        .origin = origin,
                                        .body = to_json(change.value)};
                EXPECT_EQ(request(walker, asked).status, 403);
              }
            }),
            0);
  HttpRequest handshake{.peer = {"127.0.0.1", 1, true}, .target = "/ws", .host = "localhost"};
  EXPECT_FALSE(screen_web_socket(services, handshake));
  handshake.origin = origin;
  EXPECT_TRUE(screen_web_socket(services, handshake));
}

}  // namespace
}  // namespace rotunda
