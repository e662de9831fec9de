#pragma once

#include "control/shows/show_keeping.h"
#include "tests/control/desk.h"

namespace rotunda {

// A desk with undo and show files, whose clock moves only when a test moves it.
struct Keeping : Desk {
  static Actor sender(const char* id, Role role = Role::engineer) {
    Actor actor(role);
    actor.id = id;
    return actor;
  }

  // The refusal's words; empty when it was done.
  std::string set(const std::string& address, const Value& value = {},
                  const Actor& actor = sender("desk"), const EditNote& note = {}) {
    std::optional<Outcome> ended;
    editor.edit(
        std::array{Change{address, value}}, actor,
        [&](const Outcome& fault) { ended.emplace(fault); }, note);
    EXPECT_TRUE(ended || loop.run_until([&] { return ended.has_value(); }));
    return ended && *ended ? (*ended)->what() : "";
  }

  // The result, or the refusal's cause.
  Value call(const std::string& method, const char* params = "{}") {
    RpcClient client;
    client.actor = sender("desk");
    std::optional<RpcAnswer> answer;
    call_method(services, client, {.method = method, .params = parse_json(params)},
                [&](const RpcAnswer& given) { answer = given; });
    EXPECT_TRUE(answer || loop.run_until([&] { return answer.has_value(); }));
    const auto* error = std::get_if<RpcError>(&answer.value());
    return error ? Value(error->cause) : std::get<Value>(*answer);
  }

  std::string next(const char* way) const {
    Value readings;
    editor.report(readings);
    return readings["status"][way].text();
  }

  StreamFinder::Time now;
  ShowKeeping keeping{services, saver, loop, [this] { return now; }};
};

}  // namespace rotunda
